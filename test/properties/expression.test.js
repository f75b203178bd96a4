import fc from 'fast-check';
import { createKit } from 'typekit';
import { expect, it } from 'vitest';
import { holdsFor } from '../support/properties.js';

const kit = createKit({ among: (value, ...list) => list.includes(value) });

const number = fc.constantFrom(-1, 0, 1.5, 2, 1e21);
const text = fc.string({ unit: fc.constantFrom(...'a |,()!"\'\\\n'), maxLength: 4 });
const literal = fc.oneof(number, text, fc.constantFrom(true, false, null));
const none = fc.constant([]);

/** Each word, with its parameters and its meaning. */
const WORDS = {
  string: [none, (value) => typeof value === 'string'],
  nil: [none, (value) => value === null || value === undefined],
  odd: [none, (value) => value === -1 || value === 3],
  atLeast: [fc.tuple(number), (value, min) => typeof value === 'number' && value >= min],
  inRange: [fc.tuple(number, number), (value, min, max) => typeof value === 'number' && min <= value && value <= max],
  equal: [fc.tuple(literal), (value, other) => value === other],
  among: [fc.array(literal, { maxLength: 3 }), (value, ...list) => list.some((item) => item === value)],
};

const gap = fc.constantFrom('', ' ', '\n\t');
const term = fc.oneof(
  ...Object.entries(WORDS).map(([word, [params]]) =>
    fc.record({
      word: fc.constant(word),
      params,
      negations: fc.array(fc.constantFrom('!', 'non-'), { maxLength: 2 }),
      gap,
      isSingleQuoted: fc.boolean(),
    }),
  ),
);
const upToThree = (item) => fc.array(item, { minLength: 1, maxLength: 3 });

function printTerm({ word, params, negations, gap, isSingleQuoted }) {
  const print = (param) =>
    isSingleQuoted && typeof param === 'string' ? `'${param.replace(/['\\]/g, '\\$&')}'` : JSON.stringify(param);
  return (
    negations.join('') +
    word +
    (params.length > 0 ? `(${gap}${params.map(print).join(`${gap},${gap}`)}${gap})` : '') +
    gap
  );
}

const termHolds = ({ word, params, negations }, value) => WORDS[word][1](value, ...params) !== (negations.length === 1);

const TYPES = { string: 'string', nil: 'nil', odd: 'number', atLeast: 'number', inRange: 'number' };

function typeOfTerm({ word, params: [param], negations }) {
  if (negations.length === 1) return undefined;
  return word === 'equal' ? (param === null ? 'nil' : typeof param) : TYPES[word];
}

/** A schema refuses words of two types, where the facades answer `false`. */
const isContradiction = (terms) => new Set(terms.map(typeOfTerm).filter(Boolean)).size > 1;

/** It also refuses a negated test of a number beside a word of another type. */
function hasIdleNegation(terms) {
  const negatesQuality = ({ word, negations }) => negations.length === 1 && TYPES[word] === 'number';
  return terms.some(negatesQuality) && terms.map(typeOfTerm).some((type) => type && type !== 'number');
}

function refusalOf(terms) {
  if (isContradiction(terms)) return 'No value can pass both';
  return hasIdleNegation(terms) ? 'can never fail beside' : undefined;
}

it('reads an expression as a naive evaluator reads the tree that it was printed from', () => {
  const seen = { true: 0, false: 0 };
  const agrees = (alternatives) => {
    const expression = alternatives.map((terms) => terms.map(printTerm).join(' ')).join('|');
    const refusal = alternatives.map(refusalOf).find(Boolean);
    if (refusal) expect(() => kit.schema(expression)).toThrow(refusal);
    const tests = [
      kit.registry.compile(expression),
      ...(refusal ? [] : [kit.schema(expression)]),
      (value) => kit.isit(expression, value),
      (value) => kit.typeFilter(value, { [expression]: () => true, other: () => false }),
      (value) => kit.isx.match({ value }, { value: expression }).valid,
    ];
    for (const value of [undefined, 3, 'b', ...alternatives.flat().flatMap(({ params }) => params)]) {
      const expected = alternatives.some((terms) => terms.every((one) => termHolds(one, value)));
      seen[expected]++;
      if (tests.some((test) => test(value) !== expected)) expect.fail(`${expression} on ${JSON.stringify(value)}`);
    }
  };
  holdsFor([upToThree(upToThree(term))], agrees, 1000);
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(1500);
});
