import { createKit } from 'typekit';
import * as isxExports from 'typekit/isx';
import { expect, it } from 'vitest';
import { RESERVED_NAMES as NAMES_IN_SOURCE } from '../../src/registry/reserved.js';
import { RESERVED_NAMES } from '../support/reserved-names.js';
import { expectRefusal } from '../support/verdicts.js';

const kit = createKit();
const keysOf = (object) => Object.getOwnPropertyNames(object);
const reserved = [...new Set([...RESERVED_NAMES, ...[Object.prototype, Function.prototype].flatMap(keysOf)])];

/** The members that came after the first release. A user's word may have their names. */
const LATER_MEMBERS = ['matcher'];

/** What the facades have, apart from the catalog. */
const members = [
  ...[
    kit.typeFilter,
    kit.isit,
    kit.is,
    kit.isx,
    kit.pwn,
    kit.is(1),
    kit.is.prototype,
    Object.getPrototypeOf(kit.isx(1)),
  ].flatMap(keysOf),
  ...Object.keys(isxExports).filter((name) => name !== 'default'),
  ...[Object.prototype, Function.prototype].flatMap(keysOf),
  'other',
  'then',
].filter((name) => !kit.registry.names().includes(name) && !LATER_MEMBERS.includes(name));

it('reserves every member of a facade, and beyond those only words of the catalog', () => {
  expect(reserved.filter((name) => !kit.registry.names().includes(name)).sort()).toEqual([...new Set(members)].sort());
});

it('never grows, because that would break the programs that define a new name', () => {
  expect([...NAMES_IN_SOURCE].sort()).toEqual([...reserved].sort());
  expect(reserved).toHaveLength(219);
});

it('refuses each of them in define', () => {
  for (const name of reserved)
    expectRefusal(() => kit.define(name, Boolean, { replace: true }), `The name "${name}" is reserved`);
});
