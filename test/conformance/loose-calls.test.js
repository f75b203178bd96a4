// The loose calls that no original on npm can judge. The others are in test/differential.
import { createKit } from 'typekit';
import { describe, expect, it } from 'vitest';
import { errorOf, expectRefusal } from '../support/verdicts.js';

const isTiny = (value) => value < 3;
const { is, isx, isit, pwn, typeFilter } = createKit();

describe('the options of is', () => {
  it('refuse NaN as a number that a string could spell', () => {
    expect([is(NaN).number({ string: true }), is.not.number(NaN, { string: 1 })]).toEqual([false, true]);
    expect([is(NaN).number(), is(NaN).number({ string: false }), is(1).number({ string: true })]).not.toContain(false);
  });

  it('make NaN a number for is.type only where strings are not read', () => {
    expect([is.type(NaN), is.type(NaN, { string: false }), is.type(NaN, 'number', { string: false })]).toEqual([
      'unknown',
      'number',
      true,
    ]);
    expect(is.type(new Number(1))).toBe('unknown');
  });

  it.each([false, 0, '', null])('are turned off by %j', (off) => {
    const options = { empty: off };
    expect([is('').string(options), is([]).array(options), is({}).object(options)]).toEqual([false, false, false]);
    expect([is('a').string(options), is.type('1', { string: off })]).toEqual([true, 'string']);
  });

  it('keep their defaults for undefined, and for the index that filter passes', () => {
    expect([is('').string({ empty: undefined }), is.type('1', { string: undefined })]).toEqual([true, 'number']);
    expect(['', ''].filter(is.string)).toEqual(['', '']);
  });
});

describe('the not of is', () => {
  it('has methods that work detached', () => {
    const { string, number } = is(1).not;
    expect([string(), number(), is('').not.string.call(null, { empty: false })]).toEqual([true, false, true]);
  });

  it('negates what is assigned to is.prototype, at any time', () => {
    const { is } = createKit();
    const { prototype } = is;
    expect(is(1).not.string()).toBe(true);
    prototype.above = function (limit) { return this.number() && this.actual > limit && 'yes'; }; // prettier-ignore
    expect([is(5).above(1), is(5).not.above(1), is(5).not.above(9)]).toEqual(['yes', false, true]);
    is.prototype.above = is.prototype.string = () => true;
    is.extend({ seven() { return this.actual === 7; } }); // prettier-ignore
    expect([is(5).not.above(9), is(5).not.string(), is(5).not.seven(), is(5).not.nil()]).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });

  it('leaves is a constructor', () => {
    class Wrapper extends Object.freeze(createKit().is) {}
    expect([new is(1).number(), is(1) instanceof is, new Wrapper(1).number()]).toEqual([true, true, true]);
    expect([is.name, is.length, Object.getPrototypeOf(is(1)) === is.prototype]).toEqual(['is', 1, true]);
  });
});

it.each(Object.entries({ is, isx, isit, pwn }))(
  'copies %s onto any function, and detaches its members',
  (_, facade) => {
    for (const target of [function () {}, new Function(), () => {}]) {
      const { odd, not, assert, curry } = Object.assign(target, facade);
      expect([odd(1), not.odd(1), assert.odd(1), curry.inRange(1, 2)(1)]).toEqual([true, false, 1, true]);
    }
    expect(facade.arguments((function () { return arguments; })())).toBe(true); // prettier-ignore
  },
);

it('copies isx even with words that no function can be assigned', () => {
  const isx = createKit().isx.extend('name', isTiny).extend('length', isTiny).extend('caller', isTiny);
  expect([isx.name(1), Object.assign(() => {}, isx).odd(1)]).toEqual([true, true]);
});

it('detaches the other members of is, isx and typeFilter', () => {
  const { type, typeOf, extend } = is;
  const { match, schema, strict, extend: addWord } = isx;
  const { matcher } = typeFilter;
  extend({ first: () => true });
  addWord(new String('second'), isTiny);
  expect([type('1'), typeOf(1, 'number'), strict(false), matcher({ second: String })(1)]).toEqual([
    'number',
    true,
    isx,
    '1',
  ]);
  expect([match({ a: 1 }, { a: 'first' }).valid, schema({ a: 'second' })({ a: 5 }).valid]).toEqual([true, false]);
});

it('keeps a member that is assigned to isx to that member', () => {
  const { isx } = createKit();
  isx.tiny = isTiny;
  expect([isx.tiny(1), isx.not.tiny, isx(1).tiny, isx.match({ a: 1 }, { a: 'tiny' }).valid]).toEqual([
    true,
    undefined,
    undefined,
    false,
  ]);
});

describe('a member that is assigned to isit', () => {
  it('is a known word in a kit, and may not return a promise', () => {
    const isit = Object.assign(createKit().isit, { tiny: isTiny, late: () => Promise.resolve(false) });
    expect([isit('tiny', 1), isit('tiny', 5)]).toEqual([true, false]);
    expectRefusal(() => isit('late', 1), 'The predicate "late" returned a promise');
  });

  it('yields to a definition', () => {
    const { isit } = createKit({ tiny: isTiny });
    isit.tiny = () => true;
    expect(isit('tiny', 5)).toBe(false);
  });
});

describe.each(['assert', 'curry'])('a word named %s', (name) => {
  const ADD_WORD = {
    is: ({ is }) => is.extend({ [name]() { return isTiny(this.actual); } }), // prettier-ignore
    isx: ({ isx }) => isx.extend(name, isTiny),
    pwn: ({ pwn }) => pwn.use((util) => util.addPredicate(name, isTiny)),
  };

  it.each(Object.keys(ADD_WORD))('works in %s, beside the table of that name', (style) => {
    const kit = createKit();
    const facade = kit[style];
    ADD_WORD[style](kit);
    kit.define('later', isTiny);
    expect([facade[name](1), facade[name](5), facade.not[name](5)]).toEqual([true, false, true]);
    expect([facade.assert.later(1), facade.assert.not.later(5), facade.curry.later()(1)]).toEqual([1, 5, true]);
    if (style === 'pwn') return;
    expect([facade(1)[name](), facade(1).assert.odd(), facade(5).assert.not.later()]).toEqual([true, 1, 5]);
    expect(errorOf(() => facade(2).assert.odd()).message).toBe('expected odd, got number');
  });
});

it('lets no key forge a line in the errors of isx.match', () => {
  const { recordOf } = createKit();
  const key = 'a\n"admin": ok\u2028';
  const quoted = String.raw`"a\n\"admin\": ok\u2028"`;
  expect(isx.match({ tags: { [key]: 1 } }, { tags: recordOf('string', 'string') }).errors).toEqual([
    `tags.${quoted}: expected string, got number`,
  ]);
  expect(isx.match({ [key]: {} }, { [key]: { id: 'number' } }, { deep: true }).errors).toEqual([
    `${quoted}."id": expected number, got undefined`,
  ]);
});
