import { createKit } from 'typekit';
import * as isxExports from 'typekit/isx';
import { expect, it } from 'vitest';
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

it('leaves every other word of the catalog to a user, in every facade', () => {
  const yielding = kit.registry.names().filter((name) => !reserved.includes(name));
  expect(yielding).toContain('atLeast');
  for (const name of [...yielding, ...LATER_MEMBERS]) {
    const own = createKit({ [name]: (value) => value === 'mine' });
    expect([own.isit(name, 'mine'), own.isx[name](1), own.schema(name)('mine')], name).toEqual([true, false, true]);
  }
});

it("keeps a facade's member when another facade adds a word of that name", () => {
  const { isx, isit, pwn } = createKit();
  pwn.use(({ addPredicate }) => ['match', 'numeric'].forEach((name) => addPredicate(name, (value) => value === 'x')));
  expect([pwn.match('x'), isx.match({ a: 1 }, { a: 'number' }).valid]).toEqual([true, true]);
  expect([pwn.numeric('x'), isit('numeric', 'x'), isit('numeric', '1')]).toEqual([true, false, true]);
});

it('refuses each of them in define', () => {
  for (const name of reserved)
    expectRefusal(() => kit.define(name, Boolean, { replace: true }), `The name "${name}" is reserved`);
});
