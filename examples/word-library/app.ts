// An app that uses the library's words in all five styles, and in a schema from typekit/mini.
import { createKit } from 'typekit';
import { CheckError, curry, schema } from 'typekit/mini';
import { port, subdomainOf } from './words.js';

const { is, isit, isx, pwn, typeFilter } = createKit({ port, subdomainOf });

function describe(value: unknown): string {
  if (isit('port', value)) return `port ${value.toFixed()}`;
  return typeFilter(value, { 'subdomainOf("example.com")': (host) => host.toUpperCase(), other: () => 'neither' });
}

console.log([80, 'api.example.com', true].map(describe));
console.log(is(80).port(), is('example.org').not.subdomainOf('example.com'));
console.log([80, 0, '80'].filter(pwn.port), pwn.subdomainOf('api.example.com', 'example.com'));

try {
  isx.curry.subdomainOf('example.com').assert('example.org');
} catch (error) {
  if (!(error instanceof CheckError)) throw error;
  console.log(error.message);
}

const Server = schema({ host: curry(subdomainOf, 'example.com'), port });
const settings: unknown = { host: 'api.example.com', port: 443 };

if (Server(settings)) console.log(`${settings.host.toLowerCase()}:${settings.port.toFixed()}`);
console.log(Server.issues({ host: 'localhost', port: 0 }).map((issue) => issue.message));
