import { readFileSync } from 'node:fs';
import { createKit, not, registry, schema } from 'typekit';
import * as formats from 'typekit/formats';
import { toJsonSchema } from 'typekit/json-schema';
import { describe, expect, it } from 'vitest';
import { createSamples } from '../support/samples.js';
import { PARAMETERS } from '../support/words.js';
import { validatorOf } from './validator.js';
import { VALUES } from './values.js';

/** They pass some JSON values, and no keyword can say which. */
const BEYOND_JSON_SCHEMA = ['jsonString', 'numericString'];

/** They pass no JSON value. */
const BEYOND_JSON = `bigint symbol nan infinite date validDate regexp error promise thenable observable map set weakMap
  weakSet weakRef arguments asyncIterable function asyncFunction generatorFunction asyncGeneratorFunction boundFunction
  class generatorObject asyncGeneratorObject arrayBuffer sharedArrayBuffer dataView buffer typedArray int8Array uint8Array
  uint8ClampedArray int16Array uint16Array int32Array uint32Array float16Array float32Array float64Array bigInt64Array
  bigUint64Array blob file formData htmlElement nodeStream url urlSearchParams maxBytes`.split(/\s+/);

const MORE_PARAMETERS = {
  inRange: [
    [-Infinity, 1.5],
    [2, 1],
  ],
  atLeast: [[Infinity], [-Infinity]],
  lessThan: [[Infinity], [-Infinity]],
  minLength: [[0], [2]],
  maxLength: [[0]],
  minSize: [[0], [2]],
  maxSize: [[0]],
  lengthInRange: [
    [0.5, 2.5],
    [-1, Infinity],
    [-2, -1],
    [Infinity, Infinity],
  ],
  matches: [[/a/y], [/^\p{L}+$/u], [/\//]],
  hasKey: [['length'], [0], ['1'], ['01']],
  hasKeys: [[[]], [['a', 'b']], [[0, 'length']]],
  enumCase: [[{ Yes: 'true', No: 'false' }]],
  equal: [[null], [-0], ['a'], [undefined]],
};
const CLASSES = [[Object], [Array]];

function parametersOf(word) {
  if (/instanceOf/i.test(word)) return CLASSES;
  if (word === 'deepEqual') return [[0], ['a'], [null]];
  return [PARAMETERS[word] ?? [], ...(MORE_PARAMETERS[word] ?? [])];
}

/** What `curry` gives these two to compare with is a secret, so they get it in an expression. */
function checkOf(word, params) {
  if (!/^(equal|deepEqual)$/.test(word) || params[0] === undefined) return registry.get(word).curry(...params);
  return schema(`${word}(${Object.is(params[0], -0) ? '-0' : JSON.stringify(params[0])})`);
}

const withoutForm = [...BEYOND_JSON_SCHEMA, ...BEYOND_JSON];
const samples = createSamples().filter(({ words }) => words.includes('jsonValue'));
const values = [...VALUES, ...samples.map(({ value }) => JSON.parse(JSON.stringify(value)))];

function expectAgreement(check, tried = values) {
  const validate = validatorOf(toJsonSchema(check));
  expect(tried.filter((value) => validate(value) !== check(value))).toEqual([]);
}

describe('a built-in', () => {
  it.each(registry.names().filter((word) => !withoutForm.includes(word)))('has a form that agrees: %s', (word) => {
    for (const params of parametersOf(word)) expectAgreement(checkOf(word, params));
  });

  it.each(withoutForm)('is listed as having none: %s', (word) => {
    const [params] = parametersOf(word);
    const text = params.length > 0 ? `${word}(${params})` : word;
    expect(() => toJsonSchema(schema(text))).toThrow(`${text} has no JSON form`);
    expect(values.some((value) => schema(text)(value))).toBe(BEYOND_JSON_SCHEMA.includes(word));
  });

  it('is named in the docs if it passes JSON values and has no form', () => {
    const page = readFileSync(new URL('../../docs/json-schema.md', import.meta.url), 'utf8');
    for (const word of BEYOND_JSON_SCHEMA) expect(page).toContain(`\`${word}\``);
  });

  it.each([
    ['instanceOf', Error],
    ['directInstanceOf', Map],
    ['equal', {}],
    ['equal', NaN],
    ['deepEqual', { at: new Date(0) }],
    ['deepEqual', { a: undefined }],
    ['multipleOf', 2n],
    ['enumCase', { Big: 1n }],
    ['hasKey', Symbol('key')],
    ['matches', /a/i],
  ])('has no form for %s(%s)', (word, parameter) => {
    expect(() => toJsonSchema(registry.get(word).curry(parameter))).toThrow('has no JSON form');
  });

  it("is known by its predicate, so a dialect's word of the same name has no form", () => {
    const { isit, schema } = createKit();
    expect(isit.positive(0)).toBe(true);
    expect(() => toJsonSchema(schema(isit.positive))).toThrow('positive has no JSON form');
  });
});

it.each(Object.keys(formats))('writes the format %s', (name) => {
  const texts = VALUES.filter((value) => typeof value === 'string');
  expect(texts.some((text) => formats[name](text))).toBe(true);
  expectAgreement(schema(formats[name]), VALUES);
  expectAgreement(not(formats[name]), VALUES);
});
