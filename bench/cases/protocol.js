import { schema } from 'typekit';
import { parsed, range } from '../inputs.js';
import * as libraries from '../protocol/libraries.js';
import { createProtocol } from '../protocol/schemas.js';
import { createCase } from './case.js';
import { createParsers } from './parsers.js';

/** What `create` makes with each library's functions. */
const inEachLibrary = (create) => Object.fromEntries(Object.entries(libraries).map(([name, s]) => [name, create(s)]));

function parsingCase(group, name, { typekit, zod, valibot, samples }) {
  return createCase(group, name, createParsers({ typekit: schema(typekit), zod, valibot }), parsed(range(12, samples)));
}

const protocols = inEachLibrary(createProtocol);
const named = (name) => Object.fromEntries(Object.entries(protocols).map(([library, all]) => [library, all[name]]));
const parts = Object.keys(protocols.typekit).map((name) => parsingCase('protocol', name, named(name)));

const Open = (s) => s.loose({ id: s.integer, name: s.string });
const Event = (s) =>
  s.both(
    s.object({ id: s.string, at: s.number }),
    s.tagged(
      'kind',
      s.object({ kind: s.literal('click'), x: s.number, y: s.number }),
      s.object({ kind: s.literal('key'), key: s.string }),
    ),
  );

export const protocolCases = [
  { group: 'protocol', name: `parsing the ${parts.length} schemas of a protocol`, parts },
  parsingCase('open', 'parsing an open object of two fields', inEachLibrary(Open)),
  parsingCase('untagged', 'parsing a union of two objects without a tag', named('File')),
  parsingCase('rpc', 'parsing a JSON-RPC message', named('Message')),
  parsingCase('joined', 'parsing a base joined with a tagged union', inEachLibrary(Event)),
];
