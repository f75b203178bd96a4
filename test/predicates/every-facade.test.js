import { CheckError, is, isit, isx, pwn, typeFilter } from 'typekit';
import { describe, expect, it } from 'vitest';
import { foreignSamples, localSamples } from '../support/realms.js';
import { errorOf } from '../support/verdicts.js';
import { PARAMETERS, wordsOf } from '../support/words.js';

/** Values that only pretend, for which either answer will do as long as there is one. */
const pretenders = [Map, Set, Date, RegExp, Promise, String, Number, Boolean, Uint8Array, URL, Array].flatMap(
  (Class) => [
    { name: `a child of ${Class.name}.prototype`, value: Object.create(Class.prototype) },
    { name: `${Class.name}.prototype`, value: Class.prototype },
  ],
);
const hostileArray = { name: 'an array that throws', value: new Proxy([1], { get: () => JSON.parse('') }) };
const everything = [...localSamples, ...foreignSamples, ...pretenders, hostileArray];

describe.each(Object.entries({ isit, is, isx, pwn }))('%s', (name, facade) => {
  const throwsByDesign = (word, value) =>
    name === 'is' && word === 'empty' && !['string', 'array', 'object'].includes(is.type(value, { string: false }));

  it.each(wordsOf(facade))('answers for every value with %s, alike in every form and realm', (word) => {
    const params = PARAMETERS[word] ?? [];
    const answer = (value) =>
      throwsByDesign(word, value) ? errorOf(() => facade[word](value)).name : facade[word](value, ...params);
    const problems = everything.filter(({ value }) => {
      const verdict = answer(value);
      if (verdict === 'TypeError') return false;
      const failure = errorOf(() => (verdict ? facade.assert.not : facade.assert)[word](value, ...params));
      return !(
        facade.not[word](value, ...params) === !verdict &&
        typeof verdict === 'boolean' &&
        failure instanceof CheckError
      );
    });
    expect(problems.map((problem) => problem.name)).toEqual([]);
    const shared = localSamples.filter((local) => foreignSamples.some((other) => other.name === local.name));
    const foreignTwins = shared.map((local) => foreignSamples.find((other) => other.name === local.name));
    expect(foreignTwins.map(({ value }) => answer(value))).toEqual(shared.map(({ value }) => answer(value)));
  });
});

it('names the type of every value, alike in every realm', () => {
  const names = (value) => [
    typeFilter(value),
    typeFilter(value, typeFilter.typeClass),
    is.type(value),
    is.representation(value),
    isx.type(value),
  ];
  expect(
    everything
      .filter(({ value }) => !names(value).every((name) => typeof name === 'string' && name))
      .map(({ name }) => name),
  ).toEqual([]);
  for (const { name, value } of foreignSamples)
    expect(names(value), name).toEqual(names(localSamples.find((local) => local.name === name).value));
});

it('takes every value through expressions, tables and matches', () => {
  for (const { name, value } of everything) {
    expect(isit('Nothing | non-Nothing', value), name).toBe(true);
    expect(typeFilter(value, { Nothing: () => 0, 'empty | non-empty': () => 1 }), name).toBe(1);
    expect(isx.match(value, { missing: 'symbol' }).errors[0], name).toMatch(/^"missing": expected symbol, got /);
    expect(errorOf(() => typeFilter(value, typeFilter.error('got {value}'))).message, name).toMatch(/^got /);
  }
});
