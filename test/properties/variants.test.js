import fc from 'fast-check';
import { CheckError, is, isit, isx, pwn, registry } from 'typekit';
import { describe, expect, it } from 'vitest';
import { holdsFor } from '../support/properties.js';
import { localSamples } from '../support/realms.js';
import { errorOf } from '../support/verdicts.js';
import { oneValueWords, PARAMETERS, wordsOf } from '../support/words.js';

// Each value hides in a function, because fast-check would touch the ones that throw.
const anyValue = fc.oneof(
  fc
    .anything({
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withTypedArray: true,
    })
    .map((value) => () => value),
  fc.nat(localSamples.length - 1).map((index) => () => localSamples[index].value),
);

describe.each(Object.entries({ isit, is, isx, pwn }))('%s', (name, facade) => {
  // `is.empty` throws for most values, by design.
  const anyWord = fc.constantFrom(...wordsOf(facade).filter((word) => name !== 'is' || word !== 'empty'));

  it('has variants that agree with the plain form', () => {
    holdsFor(
      [anyWord, anyValue],
      (word, getValue) => {
        const value = getValue();
        const params = PARAMETERS[word] ?? [];
        const verdict = facade[word](value, ...params);
        const [passing, failing] = verdict ? [facade.assert, facade.assert.not] : [facade.assert.not, facade.assert];
        expect(facade.not[word](value, ...params)).toBe(!verdict);
        expect(facade.curry[word](...params)(value)).toBe(verdict);
        expect(Object.is(passing[word](value, ...params), value)).toBe(true);
        expect(errorOf(() => failing[word](value, ...params))).toBeInstanceOf(CheckError);
        if (facade === is || facade === isx)
          expect([facade(value)[word](...params), facade(value).not[word](...params)]).toEqual([verdict, !verdict]);
      },
      2000,
    );
  });
});

it('parses an expression as a naive evaluator reads it', () => {
  const term = fc.record({
    word: fc.constantFrom(...oneValueWords(registry)),
    negations: fc.array(fc.constantFrom('!', 'non-'), { maxLength: 2 }),
  });
  const alternatives = fc.array(fc.array(term, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 });
  const space = fc.constantFrom(' ', '  ', '\t', '\n', '\r\n', '\u00a0');
  holdsFor(
    [alternatives, space, fc.boolean(), anyValue],
    (tree, gap, isTight, getValue) => {
      const value = getValue();
      const text = tree
        .map((terms) => terms.map(({ word, negations }) => negations.join('') + word).join(gap))
        .join(isTight ? '|' : `${gap}|${gap}`);
      const expected = tree.some((terms) =>
        terms.every(({ word, negations }) => registry.get(word)(value) === (negations.length !== 1)),
      );
      expect(registry.compile(isTight ? text : gap + text + gap)(value)).toBe(expected);
    },
    2000,
  );
});
