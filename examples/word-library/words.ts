// A library of two words. It brings no catalog and no schema code into an app's bundle.
import { word } from 'typekit/mini';

export const port = word('port', (n) => Number.isInteger(n) && n > 0 && n < 65536, {
  type: 'number',
  expected: 'a port',
  jsonSchema: { type: 'integer', minimum: 1, maximum: 65535 },
});

export const subdomainOf = word('subdomainOf', (host, domain: string) => host.endsWith(`.${domain}`), {
  type: 'string',
  expected: (domain) => `a subdomain of ${domain}`,
});
