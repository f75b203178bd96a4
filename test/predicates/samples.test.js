import * as typekit from 'typekit';
import * as predicates from 'typekit/predicates';
import { describe, expect, it } from 'vitest';
import { foreignSamples, localSamples } from '../support/realms.js';
import { oneValueWords } from '../support/words.js';

const { registry, isit, is, isx, pwn, schema } = typekit;
const bareFunctions = new Set(Object.values(typekit));
const accepted = (samples, test) => samples.filter(({ value }) => test(value)).map(({ name }) => name);

describe.each([
  ['this realm', localSamples],
  ['another realm', foreignSamples],
])('in %s', (_, samples) => {
  it.each(oneValueWords(registry))('%s accepts its own samples and no others', (word) => {
    const expected = samples.filter(({ words }) => words.includes(word)).map(({ name }) => name);
    for (const test of [registry.get(word), registry.compile(word), schema(word)])
      expect(accepted(samples, test)).toEqual(expected);
  });
});

it('has samples on both sides of every word that this platform can show', () => {
  const unshown = oneValueWords(registry).filter((word) => !localSamples.some(({ words }) => words.includes(word)));
  expect(unshown).toEqual(globalThis.Float16Array ? ['htmlElement'] : ['float16Array', 'htmlElement']);
  expect(registry.names()).toEqual(expect.arrayContaining(localSamples.flatMap(({ words }) => words)));
});

it('has a word for each exported predicate (a new one goes in src/registry/catalog-list.ts)', () => {
  const inCatalog = registry.names().map((word) => pwn[word]);
  const missing = Object.keys(predicates).filter((name) => !inCatalog.includes(predicates[name]));
  // pwn has its own meanings for these.
  expect(missing.sort()).toEqual(['deepEqual', 'isNumber', 'isObject']);
});

it("uses the catalog's own function for a word outside its dialect", () => {
  const dialectOf = (facade) =>
    registry
      .names()
      .filter((word) => !bareFunctions.has(facade[word]))
      .sort()
      .join(' ');
  expect([isit, is, isx, pwn].map(dialectOf)).toEqual([
    'blank empty finite float integer nan negative positive truthy unknown',
    'array boolean empty nan null number object string undefined',
    'deepEqual empty',
    'deepEqual number object',
  ]);
});

it('ignores extra arguments, so that a predicate is safe in filter', () => {
  const values = localSamples.map(({ value }) => value);
  for (const word of oneValueWords(registry)) {
    expect(values.map(registry.get(word)), word).toEqual(values.map((value) => registry.get(word)(value)));
  }
});
