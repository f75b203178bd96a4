import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { errorOf, expectVerdicts } from '../support/verdicts.js';

// The built package, with half of it loaded by `import` and half by `require`.
const { nativeImport, nativeRequire } = createRequire(import.meta.url)('../support/native.cjs');
const { define, registry, CheckError } = await nativeImport('typekit');
const { default: is } = await nativeImport('typekit/is');
const { default: typeFilter } = await nativeImport('typekit/type-filter');
const [isit, isx, pwn, { schema }] = ['isit', 'isx', 'pwn', 'schema'].map((path) => nativeRequire(`typekit/${path}`));

const isPort = (value) => Number.isInteger(value) && value > 0 && value < 65536 && 'truthy';
const isBetween = (value, low, high) => value >= low && value <= high;

const WAYS_TO_ADD = {
  define: (one, many) => [define(one, isPort), define(many, isBetween)],
  is: (one, many) =>
    is.extend({
      [one]() { return isPort(this.actual); }, // prettier-ignore
      [many](low, high) { return isBetween(this.actual, low, high); }, // prettier-ignore
    }),
  isx: (one, many) => isx.extend(one, isPort).extend(many, isBetween),
  pwn: (one, many) => pwn.use(({ addPredicate }) => [addPredicate(one, isPort), addPredicate(many, isBetween)]),
};

const passes = (assertion) => (value) => {
  try {
    return assertion(value) === value;
  } catch (error) {
    if (error instanceof CheckError) return false;
    throw error;
  }
};

describe.each(Object.keys(WAYS_TO_ADD))('a predicate that was added with %s', (way) => {
  const [port, between] = [`${way}Port`, `${way}Between`];
  const curriedEarlier = isit(port);
  const before = [isit(port, 80), typeFilter(80, { [port]: () => true, other: () => false })];
  WAYS_TO_ADD[way](port, between);

  const expectPort = (...tests) => tests.forEach((test) => expectVerdicts(test, [80], [0, '80']));
  const expectNotPort = (...tests) => tests.forEach((test) => expectVerdicts(test, [0, '80'], [80]));

  it('is in every table', () => {
    for (const facade of [isit, is, isx, pwn]) {
      expectPort(facade[port], passes(facade.assert[port]), facade.curry[port]());
      expectNotPort(facade.not[port], passes(facade.assert.not[port]));
      expectVerdicts(facade.curry[between](1, 9), [5], [10]);
      expect([facade[between](5, 1, 9), facade.not[between](5, 1, 9)]).toEqual([true, false]);
      expect(errorOf(() => facade.assert[port]('80')).message).toBe(`expected ${port}, got string`);
      expect(errorOf(() => facade.assert.not[port](80)).message).toBe(`expected not ${port}, got number`);
    }
  });

  it('is on every wrapper', () => {
    for (const wrap of [is, isx]) {
      expectPort(
        (value) => wrap(value)[port](),
        passes((value) => wrap(value).assert[port]()),
      );
      expectNotPort(
        (value) => wrap(value).not[port](),
        passes((value) => wrap(value).assert.not[port]()),
      );
      expectVerdicts((value) => wrap(value)[between](1, 9), [5], [10]);
    }
  });

  it('is in every kind of expression, even one that was already used', () => {
    expect(before).toEqual([false, false]);
    expectPort(
      curriedEarlier,
      (value) => isit(`even ${port}`, value),
      (value) => typeFilter(value, { [port]: () => true, other: () => false }),
      (value) => isx.match({ value }, { value: port }).valid,
      registry.compile(port),
      registry.get(port),
      schema(port),
    );
    expectNotPort(isit(`non-${port}`), isit(`!${port}`));
  });

  it('points to curry where it cannot get its parameters', () => {
    const uses = [
      () => isit(between, 1),
      () => typeFilter(1, { [between]: () => 1 }),
      () => isx.match({}, { a: between }),
      () => schema(between),
    ];
    for (const use of uses) expect(use).toThrow(new TypeError(`"${between}" takes parameters: give them with curry`));
  });
});
