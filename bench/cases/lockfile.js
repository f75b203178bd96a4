// A large real document: this project's own package-lock.json.
import { readFileSync } from 'node:fs';
import { type } from 'arktype';
import Type from 'typebox';
import { anyOf, arrayOf, optional, recordOf, schema } from 'typekit';
import * as v from 'valibot';
import { z } from 'zod';
import { createCase } from './case.js';
import { createGuards } from './guards.js';

/** The schema of a lockfile, from one library's parts. */
function describeLockfile({ string, boolean, integer, object, array, record, union }) {
  const strings = record(string);
  const sponsor = union(string, object({ url: string }, { type: string }));
  const details = {
    name: string,
    resolved: string,
    integrity: string,
    license: string,
    dev: boolean,
    optional: boolean,
    hasInstallScript: boolean,
    cpu: array(string),
    os: array(string),
    bin: strings,
    engines: union(strings, array(string)),
    dependencies: strings,
    devDependencies: strings,
    optionalDependencies: strings,
    peerDependencies: strings,
    peerDependenciesMeta: record(object({}, { optional: boolean })),
    funding: union(sponsor, array(sponsor)),
  };
  return object({ name: string, lockfileVersion: integer, packages: record(object({ version: string }, details)) }, {});
}

/** The `object` of a library that marks an optional field by wrapping its schema. */
const objectBy = (create, wrap) => (required, others) =>
  create({ ...required, ...Object.fromEntries(Object.entries(others).map(([key, field]) => [key, wrap(field)])) });

const guards = createGuards({
  typekit: describeLockfile({
    string: 'string',
    boolean: 'boolean',
    integer: 'integer',
    object: objectBy(schema, optional),
    array: arrayOf,
    record: (item) => recordOf('string', item),
    union: anyOf,
  }),
  zod: describeLockfile({
    string: z.string(),
    boolean: z.boolean(),
    integer: z.int(),
    object: objectBy(z.object, z.optional),
    array: z.array,
    record: (item) => z.record(z.string(), item),
    union: (...members) => z.union(members),
  }),
  valibot: describeLockfile({
    string: v.string(),
    boolean: v.boolean(),
    integer: v.pipe(v.number(), v.integer()),
    object: objectBy(v.object, v.optional),
    array: v.array,
    record: (item) => v.record(v.string(), item),
    union: (...members) => v.union(members),
  }),
  arktype: describeLockfile({
    string: type.string,
    boolean: type.boolean,
    integer: type('number.integer'),
    object: objectBy(type, (field) => field.optional()),
    array: (item) => item.array(),
    record: (item) => type({ '[string]': item }),
    union: (one, other) => one.or(other),
  }),
  typebox: describeLockfile({
    string: Type.String(),
    boolean: Type.Boolean(),
    integer: Type.Integer(),
    object: objectBy(Type.Object, Type.Optional),
    array: Type.Array,
    record: (item) => Type.Object({}, { additionalProperties: item }),
    union: (...members) => Type.Union(members),
  }),
});

const lockfile = JSON.parse(readFileSync(new URL('../../package-lock.json', import.meta.url), 'utf8'));
if (!guards.typekit(lockfile)) throw new Error(`package-lock.json: ${guards.typekit.issues(lockfile)[0].message}`);

const name = `package-lock.json, ${Object.keys(lockfile.packages).length} packages`;
export const lockfileCases = [{ ...createCase('lockfile', name, guards, [lockfile]), repeats: 1 }];
