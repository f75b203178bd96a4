import { createKit, deepEqual, isit, isx, registry, schema, typeFilter } from 'typekit';
import { describe, expect, it, vi } from 'vitest';
import { PARAMETERS } from '../support/words.js';
import { errorOf, expectRefusal, expectVerdicts } from '../support/verdicts.js';

it.each([
  [
    '1, -2.5, +3, .5, 6., 1e3, 1E-2, -0, Infinity, -Infinity',
    [1, -2.5, 3, 0.5, 6, 1000, 0.01, -0, Infinity, -Infinity],
  ],
  ['0n, -7n, 9007199254740993n, "1n"', [0n, -7n, 2n ** 53n + 1n, '1n']],
  ['true,false,null', [true, false, null]],
  [' \n1\t,\r\n2 ', [1, 2]],
  [`"a | b, (c) !d", 'it"s', "it's", ''`, ['a | b, (c) !d', 'it"s', "it's", '']],
  [String.raw`"\"\'\\\n\u00e9\/", '\\'`, ['"\'\\\né/', '\\']],
  ['"${process.exit()}"', ['${process.exit()}']],
  ['', []],
])('passes the literals (%s) to a word', (list, params) => {
  const spy = vi.fn(() => true);
  expect(createKit({ spy }).registry.compile(`string spy(${list})|nil`)('a')).toBe(true);
  expect(spy.mock.calls).toEqual([['a', ...params]]);
});

it('works wherever expressions do, negated too', () => {
  const text = 'integer non-inRange(1, 9) !multipleOf(5) | nil';
  const tests = [
    isit(text),
    registry.compile(text),
    schema(text),
    (value) => typeFilter(value, { [text]: () => true, other: () => false }),
    (value) => isx.match({ value }, { value: text }).valid,
  ];
  for (const test of tests) expectVerdicts(test, [11, null], [9, 15, 11.5]);
});

it('compares bigints with a bigint, wherever expressions work', () => {
  const text = 'bigint atLeast(1n) lessThan(9007199254740993n)';
  const tests = [
    isit(text),
    schema(text),
    (value) => typeFilter(value, { [text]: () => true, other: () => false }),
    (value) => isx.match({ value }, { value: text }).valid,
  ];
  for (const test of tests) expectVerdicts(test, [1n, 2n ** 53n], [0n, 2n ** 53n + 1n, 1, '1']);
  expect(schema(text).issues(0n)).toMatchObject([{ code: 'atLeast', params: ['1'], expected: text }]);
});

it('knows every word of the catalog in a schema', () => {
  const values = [0, 1, 2, '', 'word', [0], { a: 1 }];
  for (const word of registry.names()) {
    const params = Object.hasOwn(PARAMETERS, word) ? PARAMETERS[word] : [];
    if (params.length > 0)
      expectRefusal(() => schema(word), `"${word}" takes parameters: give them in brackets, or with curry`);
    if (params.some((param) => Object(param) === param)) continue;
    const check = schema(`${word}(${params.map((param) => JSON.stringify(param))})`);
    expect(values.map(check), word).toEqual(values.map((value) => registry.get(word)(value, ...params)));
  }
});

it.each(['matches', 'instanceOf', 'directInstanceOf', 'enumCase', 'hasKeys'])(
  'says why %s takes no literal',
  (word) => {
    expect(errorOf(() => schema(`${word}(1)`)).message).toMatch(/: the \w+ must be an? \w+, got number, at character/);
  },
);

it.each([0, 'a', true, null])('means the same by deepEqual(%j) in a schema as anywhere else', (literal) => {
  const check = schema(`deepEqual(${JSON.stringify(literal)})`);
  for (const value of [0, -0, 'a', true, null, undefined, Object(literal), [literal]]) {
    expect(check(value)).toBe(deepEqual(value, literal));
  }
});

describe.each([
  ['inRange(1, 9', 'Expected "," or ")", at character 13'],
  ['inRange(1 9)', 'Expected "," or ")", at character 11'],
  ['atLeast(0x10)', 'Expected "," or ")", at character 10'],
  ['atLeast(1.5n)', 'Expected "," or ")", at character 12'],
  ['inRange(1,)', 'Expected a number, a quoted string, true, false or null, at character 11'],
  ['atLeast(min)', 'Expected a number, a quoted string, true, false or null, at character 9'],
  ['atLeast(', 'Expected a number, a quoted string, true, false or null, at character 9'],
  ['equal("a) | nil', 'The string is not closed, at character 7'],
  ['equal("a\\', 'The string is not closed, at character 7'],
  ['equal("\\d")', 'Unknown escape, at character 8'],
  ['atLeast(1)odd', 'Expected a space or "|", at character 11'],
  ['nil | !inRange(1)', '"inRange" takes 2 parameters, got 1, at character 15'],
  ['atLeast(1, 2)', '"atLeast" takes 1 parameter, got 2, at character 8'],
  ['string(1)', '"string" takes 0 parameters, got 1, at character 7'],
  ['odd(1)', '"odd" takes 0 parameters, got 1, at character 4'],
  ['inRange("1", 9)', 'inRange: each bound must be a number, got string, at character 8'],
])('the malformed list in %s', (text, problem) => {
  it('is a TypeError that shows where', () => {
    for (const use of [schema, registry.compile, isit, (key) => typeFilter(1, { [key]: String })]) {
      expectRefusal(() => use(text), `${problem} of "${text}"`);
    }
  });

  it('fails the field in isx.match', () => {
    expect(isx.match({ a: 1 }, { a: text }).errors).toEqual([`"a": expected ${text}, got number`]);
  });
});

it('takes other text with a bracket for an unknown word', () => {
  expectRefusal(
    () => schema('atleast(1) odd'),
    'Unknown word "atleast(1)" in "atleast(1) odd". Did you mean "atLeast"?',
  );
  expectRefusal(
    () => schema('odd atLeast (1)'),
    '"atLeast" in "odd atLeast (1)" takes parameters: give them in brackets, or with curry',
  );
  expect([isit('Foo(1, 2 | odd', 1), isit('non-Foo(', 1), isit('(odd)', 1), isit('atLeast', 1)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(typeFilter(1, { 'foo(1)': () => 'foo', atLeast: () => 'bound', other: () => 'other' })).toBe('other');
});

it.each(['"', "'", '(', ')', '\\"', '"\\', '1', '1,', ' '])('answers briefly for a megabyte of %j', (unit) => {
  const { message } = errorOf(() => schema(`equal(${unit.repeat(2 ** 20 / unit.length)}?`));
  expect(message).toMatch(/, at character \d+ of "/);
  expect(message.length).toBeLessThan(200);
});

describe("a user's word", () => {
  it('may be given more parameters than it needs, and no fewer', () => {
    const kit = createKit({
      above: (value, low, isStrict = false) => value > low || (!isStrict && value === low),
      list: schema('array'),
    });
    expect([kit.isit('above(1)', 1), kit.isit('above(1, true)', 1), kit.isit('list(1)', [])]).toEqual([
      true,
      false,
      true,
    ]);
    expectRefusal(() => kit.isit('above()'), '"above" takes at least 1 parameter, got 0, at character 6 of "above()"');
  });

  it('says how many it needs where its length does not', () => {
    const { define, isit, schema } = createKit();
    const among = define('among', (value, ...list) => list.includes(value), { parameters: 1 });
    define('filled', (value, index) => value !== '' && index === undefined, { parameters: 0 });
    expect([isit('among(1, 2) filled', 2), isit('among(1)', 2)]).toEqual([true, false]);
    expectRefusal(() => schema('among'), '"among" takes parameters: give them with curry');
    expectRefusal(() => among['~standard'].validate(1), '"among" takes parameters: give them with curry');
    expect(errorOf(() => among.assert(2, 1)).message).toBe('expected among(1), got number');
  });

  it('keeps its parameters under another name', () => {
    const { define, isit, isx } = createKit({ above: (value, low = 0) => value > low });
    define('within', registry.get('inRange'));
    define('outside', isx.not.inRange);
    define('notAbove', isx.not.above);
    expect([isit('within(1, 9) outside(6, 9) notAbove(5)', 5), isit('notAbove', 5)]).toEqual([true, false]);
    for (const word of ['within', 'outside']) expect(() => isit(word)).toThrow('takes parameters');
  });

  it('refuses bad options', () => {
    const { define, registry } = createKit();
    for (const parameters of [-1, 1.5]) {
      expectRefusal(
        () => define('word', Boolean, { parameters }),
        '"parameters" must be a whole number, 0 or more, got number',
      );
    }
    expectRefusal(() => define('word', schema({}), { parameters: 1 }), '"word" is a schema, which takes no parameters');
    expectRefusal(
      () => define('word', Boolean, { jsonSchema: 'integer' }),
      '"jsonSchema" must be an object or a function, got string',
    );
    expect(registry.get('word')).toBeUndefined();
  });
});

it("refuses more parameters for a user's word than the call stack is sure to hold", () => {
  const kit = createKit({ among: (value, ...list) => list.includes(value) });
  const among = (count) => `among(${Array.from({ length: count }, (_, index) => index)})`;
  expectVerdicts(kit.isit(among(10_000)), [0, 9999], [10_000]);
  expect(() => kit.isit(among(10_001))).toThrow(`Too many parameters, at character ${among(10_000).length + 1} of`);
  expect(kit.isx.match({ size: 1 }, { size: among(200_000) }).valid).toBe(false);
});
