import { createKit, isx, schema as fullSchema } from 'typekit';
import { compile } from 'typekit/compile';
import { toJsonSchema } from 'typekit/json-schema';
import * as mini from 'typekit/mini';
import { parser } from 'typekit/parse';
import { isAtLeast, isInteger, isString } from 'typekit/predicates';
import * as full from 'typekit/schema';
import { expect, it } from 'vitest';
import { expectVerdicts } from '../support/verdicts.js';

const { allOf, curry, schema } = mini;
const User = schema({ name: isString, age: allOf(isInteger, curry(isAtLeast, 18)) });
const [good, bad] = [{ name: 'Ada', age: 36 }, { name: 1, age: 17 }]; // prettier-ignore

it('has all that typekit/schema has, with word and curry', () => {
  expect(Object.keys(mini).sort()).toEqual([...Object.keys(full), 'curry', 'word'].sort());
});

it('has the issues and the JSON Schema of the same words', () => {
  const Spelt = fullSchema({ name: 'string', age: full.allOf('integer', 'atLeast(18)') });
  expect(User.issues(bad)).toEqual(Spelt.issues(bad));
  expect(toJsonSchema(User)).toEqual(toJsonSchema(Spelt));
});

it('makes ordinary checks', () => {
  const tests = [
    compile(User),
    createKit({ user: User }).isit('user'),
    (user) => isx.match({ user }, { user: User }).valid,
    (user) => parser(User).safeParse(user).success,
  ];
  for (const test of tests) expectVerdicts(test, [good], [bad]);
});

it('points to typekit/schema for a string', () => {
  expect(() => schema({ id: 'integer' })).toThrow(/^id: typekit\/mini reads no expression.* typekit\/schema$/);
});

it('gives a form messages that have no path in front', () => {
  expect(User['~standard'].validate(bad).issues).toMatchObject([
    { path: ['name'], message: 'expected string, got number' },
    { path: ['age'], message: 'expected atLeast(18), got number' },
  ]);
});
