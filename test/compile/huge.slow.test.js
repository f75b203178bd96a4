import { allOf, anyOf, arrayOf, createKit, exact, not, oneOf, optional, schema, tupleOf } from 'typekit';
import { describe, it } from 'vitest';
import { expectBoth, nest, range } from './agreement.js';

describe('huge schemas', () => {
  const SIZE = 1100;

  it('may be wide', () => {
    const fields = (item) => Object.fromEntries(range(SIZE, (index) => [`key${index}`, item(index)]));
    const lastIsBad = (index) => (index === SIZE - 1 ? '' : index);
    expectBoth(exact(fields(() => 'number')), [fields(Number)], [fields(lastIsBad), { ...fields(Number), more: 1 }]);
    expectBoth(tupleOf(...range(SIZE, () => 'number')), [range(SIZE, Number)], [range(SIZE, lastIsBad)]);
    expectBoth(allOf(...range(SIZE, (index) => not(oneOf(index)))), [SIZE], [0, SIZE - 1]);
    expectBoth(anyOf(...range(SIZE, oneOf)), [0, SIZE - 1], [SIZE]);
    const Tagged = anyOf(...range(100, (index) => ({ tag: oneOf(index), n: 'number' })));
    expectBoth(Tagged, [{ tag: 99, n: 1 }], [{ tag: 99 }, { tag: 100, n: 1 }]);
  });

  it('may be deeper than the call stack', () => {
    expectBoth(nest(10_000, arrayOf, 'number'), [nest(200, Array.of, [])], [nest(200, Array.of, [1])]);
  });

  it('may use one rule in a vast number of places', () => {
    const twice = (inner) => createKit({ inner }).allOf('inner', 'inner');
    expectBoth(
      nest(40, (inner) => schema({ a: optional(inner), b: optional(inner) }), 'number'),
      [{ a: {} }],
      [{ b: 1 }],
    );
    expectBoth(nest(40, twice, schema('number')), [], ['a']);
  });
});
