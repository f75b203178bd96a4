// Prints what the built package says about every sample, after the setup that the first argument names.
import { writeFileSync } from 'node:fs';
import { createSamples } from '../../support/samples.js';
import { PARAMETERS } from '../../support/words.js';
import { SETUPS } from './setups.js';

const [setup, outputFile] = process.argv.slice(2);

/** Values of which each differs from every other. */
// prettier-ignore
const createDistinct = () => [
  new URL('https://example.com/a'), new URL('https://example.com/b'), new URLSearchParams('a'), new URLSearchParams('b'),
  new Date(1), new Date(2), new Set([new Date(1)]), new Set([new Date(2)]), new Map([[1, 2]]), new Map([[1, 3]]),
  /a/, /b/, Uint8Array.of(1), Uint8Array.of(2), Array.from({ length: 200 }, () => ({})), [{}], {},
  [1].values(), [2].values(), new Set().values(), 'a'.matchAll(/a/g), (function* () {})(), Promise.resolve(),
  new Headers({ a: '1' }), new FormData(), new Blob(['a']), new File(['a'], 'a.txt'),
];

const createValues = () => ({ samples: createSamples({ hasChainLimit: false }), distinct: createDistinct() });

// Values that were made before the setup must mix with those that are made after it.
const early = createValues();
// Node itself cannot load a module, or make most of its objects, once Object.prototype is polluted.
const isPollution = setup.startsWith('pollution');
if (!isPollution) await SETUPS[setup]();
const typekit = await import('typekit');
const { deepEqual, is, isDirectInstanceOf, isInstanceOf, isit, isx, pwn, registry, schema, typeFilter } = typekit;
const late = createValues();
const usualKeys = Object.getOwnPropertyNames(Object.prototype);
if (isPollution) SETUPS[setup]();

const CLASSES = [Date, URL, URLSearchParams, Blob, FormData, Map, Error];
const answers = new Map();
// `is.empty` throws for most values, by design.
const isDialect = (test) => test !== is.empty && !Object.values(typekit).includes(test);

function record(question, ask) {
  try {
    answers.set(question, ask());
  } catch (error) {
    answers.set(question, `throws ${error.name}: ${error.message}`);
  }
}

for (const [when, { samples, distinct }] of Object.entries({ early, late })) {
  const accepted = (test) => samples.filter(({ value }) => test(value)).map(({ name }) => name);
  const paramsOf = (word) => (Object.hasOwn(PARAMETERS, word) ? PARAMETERS[word] : []);
  for (const word of registry.names()) {
    record(`${when} ${word}`, () => accepted((value) => registry.get(word)(value, ...paramsOf(word))));
  }
  for (const [name, facade] of Object.entries({ isit, is, isx, pwn })) {
    for (const word of Object.keys(facade.not).filter((word) => isDialect(facade[word]))) {
      record(`${when} ${name}.${word}`, () => accepted((value) => facade[word](value, ...paramsOf(word))));
    }
  }
  for (const Class of CLASSES) {
    const name = CLASSES.indexOf(Class);
    record(`${when} instanceOf ${name}`, () => accepted((value) => isInstanceOf(value, Class)));
    record(`${when} directInstanceOf ${name}`, () => accepted((value) => isDirectInstanceOf(value, Class)));
    record(`${when} rule ${name}`, () => accepted(schema(Class)));
  }
  for (const { name, value } of samples) {
    record(`${when} type of ${name}`, () => [isx.type(value), is.type(value), typeFilter(value, typeFilter.typeClass)]);
    record(`${when} issues of ${name}`, () => schema({ a: 'symbol' })['~standard'].validate({ a: value }).issues);
  }
  distinct.forEach((value, index) => {
    for (const [name, test] of Object.entries({ deepEqual, isx: isx.deepEqual, sameType: pwn.sameType })) {
      const matches = (others) => others.flatMap((other, at) => (test(value, other) ? [at] : []));
      record(`${when} ${name} of value ${index}`, () => [matches(early.distinct), matches(late.distinct)]);
    }
  });
}

for (const key of Object.getOwnPropertyNames(Object.prototype))
  if (!usualKeys.includes(key)) delete Object.prototype[key];
writeFileSync(outputFile, JSON.stringify(Object.fromEntries(answers)));
