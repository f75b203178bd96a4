// A union that a value fails speaks of the one alternative that the value was meant for.
import * as t from 'typekit';
import { compile } from 'typekit/compile';
import { email, uuid } from 'typekit/formats';
import { de, en } from 'typekit/locales';
import * as mini from 'typekit/mini';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';

const { allOf, anyOf, lazy, message, oneOf, optional, schema, transform } = t;
const CHECK = 'Check the address';
const EMAIL = en(email.issues('x')[0]);
const NONE = en({ code: 'anyOf', params: [], received: 'string' });

const WAYS = {
  'a check': (rule, value) => schema({ field: rule })['~standard'].validate({ field: value }).issues,
  'a compiled check': (rule, value) => compile(schema({ field: rule }))['~standard'].validate({ field: value }).issues,
  'a parser': (rule, value) => parser(schema({ field: rule })).safeParse({ field: value }).issues,
  'a compiled parser': (rule, value) => compile(parser(schema({ field: rule }))).safeParse({ field: value }).issues,
  'a form': (rule, value) => parser(schema({ field: rule }), { from: 'form' }).safeParse({ field: value }).issues,
};

describe.each(Object.entries(WAYS))('in %s', (_, issuesOf) => {
  const sentences = (rule, value = 'x') => issuesOf(rule, value).map(en);

  it.each([
    ['an empty text', oneOf('')],
    ['nil', 'nil'],
    ['several blanks', oneOf('', null, undefined)],
    ['an expression', 'equal("") | null'],
    ['the word empty', 'empty'],
    ['a blank string', 'blank string'],
    ['a string with no length', 'string maxLength(0)'],
    ['a wrapped blank', optional(message(oneOf(''), 'Leave it out'))],
    ['a lazy blank', lazy(() => oneOf(''))],
    ['a converted blank', transform(oneOf(''), () => undefined)],
    ['a word for a blank', t.createKit({ none: oneOf('') }).schema('none')],
    ['a literal', oneOf('none')],
    ['another type', t.mapOf('string', 'string')],
  ])('an email beside %s gives its own message, or its sentence', (_, other) => {
    expect(sentences(anyOf(other, message(email, CHECK)))).toEqual([CHECK]);
    expect(sentences(anyOf(message(email, CHECK), other))).toEqual([CHECK]);
    expect(sentences(anyOf(other, email))).toEqual([EMAIL]);
  });

  it.each([
    ['a function', message(email, ({ code }) => (code === 'email' ? CHECK : undefined))],
    ['a lazy rule', lazy(() => message(email, CHECK))],
    ['a transform', transform(message(email, CHECK), (text) => text.toLowerCase())],
    ['an allOf', allOf('string', message(email, CHECK))],
    ['an inner union', optional(anyOf('null', message(email, CHECK)))],
    ['a word', t.createKit({ address: message(email, CHECK) }).schema('address')],
    ['a predicate', message((text) => text.includes('@'), CHECK)],
  ])('finds the message in %s', (_, rule) => {
    expect(issuesOf(anyOf(oneOf(''), rule), 'x')).toMatchObject([{ path: ['field'], custom: true }]);
    expect(sentences(anyOf(oneOf(''), rule))).toEqual([CHECK]);
  });

  it('speaks of the only alternative for text, beside containers', () => {
    for (const other of [{ id: 'integer' }, lazy(() => ({ id: 'integer' })), t.mapOf('string', 'string')])
      expect(sentences(anyOf(message(email, CHECK), other))).toEqual([CHECK]);
  });

  it('reads the alternatives of an expression alike', () => {
    const kit = t.createKit({ address: message(email, CHECK) });
    expect(sentences(kit.schema('empty | address'))).toEqual([CHECK]);
    expect(issuesOf('equal("") | urlString', 'x')).toMatchObject([{ code: 'urlString' }]);
  });

  it('speaks of none where two may have been meant', () => {
    expect(sentences(anyOf(oneOf(''), message(email, CHECK), uuid))).toEqual([NONE]);
    expect(sentences(anyOf(message(email, CHECK), (text) => text === 'root'))).toEqual([NONE]);
  });

  it('gives way to a text around the union, and is translated by a locale there', () => {
    expect(sentences(message(anyOf(oneOf(''), message(email, CHECK)), 'No'))).toEqual(['No']);
    expect(issuesOf(message(anyOf(oneOf(''), email), de), 'x')[0].message).toContain(de(email.issues('x')[0]));
  });
});

it('still lists every alternative for a programmer', () => {
  expect(mini.anyOf(mini.oneOf(''), email).issues('x')).toEqual([
    {
      path: [],
      code: 'email',
      params: [],
      expected: '"" | email',
      received: 'string',
      message: 'expected "" | email, got string',
    },
  ]);
});

it('goes by the type of the value', () => {
  const Id = anyOf(message('integer', 'Whole numbers only'), message(uuid, 'No UUID'), message({ id: uuid }, 'No id'));
  expect([1.5, 'x', {}, true].map((value) => en(Id.issues(value)[0]))).toEqual([
    'Whole numbers only',
    'No UUID',
    'No id',
    NONE,
  ]);
  expect(anyOf(oneOf('auto'), 'integer').issues('x')).toMatchObject([{ code: 'anyOf' }]);
  expect(anyOf(t.setOf('string'), 'string').issues([])).toMatchObject([{ code: 'anyOf' }]);
});

it.each([oneOf(''), 'null', 'empty', oneOf('all')])('speaks of the number that a text was read as (%#)', (other) => {
  const sentences = (rule) => parser(anyOf(other, rule), { from: 'form' }).safeParse('3').issues.map(en);
  expect(sentences(message('integer atLeast(5)', 'At least five'))).toEqual(['At least five']);
  expect(sentences('integer atLeast(5)')).toEqual(['Must be at least 5']);
});

it('says "yes or no" only where nothing else would pass', () => {
  const sentences = (rule) => parser(schema(rule), { from: 'form' }).safeParse('x').issues.map(en);
  for (const rule of ['boolean', optional('boolean'), oneOf('', true, false)])
    expect(sentences(rule)).toEqual(['Must be yes or no']);
  expect(sentences(oneOf(true, 'maybe'))[0]).toContain('maybe');
  expect(sentences(anyOf('boolean', 'integer'))).toEqual([NONE]);
});
