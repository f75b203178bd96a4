import { allOf, anyOf, arrayOf, exact, message, not, oneOf, refine, schema, tupleOf } from 'typekit';
import * as formats from 'typekit/formats';
import * as locales from 'typekit/locales';
import { curry } from 'typekit/mini';
import { parser } from 'typekit/parse';
import { isAtLeast } from 'typekit/predicates';
import { describe, expect, it } from 'vitest';

const { de, en, fr, ja } = locales;
const say = (locale, rule, value) => schema(rule).issues(value).map(locale);
const issuesOfText = (rule, query) =>
  parser(schema({ a: rule }), { from: 'text' }).safeParse(new URLSearchParams(query)).issues;

it.each([
  ['integer atLeast(18)', 17, 'Must be at least 18'],
  ['positive integer', 'abc', 'Must be a whole number'],
  ['string minLength(1)', '', 'Must have at least 1 character'],
  ['string maxLength(2)', 'abc', 'Must have at most 2 characters'],
  ['array minLength(2)', [], 'Must have at least 2 items'],
  ['lengthInRange(4, 4)', 'abc', 'Must have exactly 4 characters'],
  ['inRange(1900, 25000.5)', 1, 'Must be from 1900 to 25,000.5'],
  ['non-blank string', ' ', 'Is required'],
  [{ a: 'string' }, {}, 'Is required'],
  [oneOf('tea', 'milk', 'water'), 'x', 'Must be tea, milk, or water'],
  [oneOf(...'abcdefghijklmnop'), 'x', 'Must be one of the choices'],
  [oneOf(true), false, 'Must be checked'],
  [curry(isAtLeast, 20000n), 1n, 'Must be at least 20,000'],
  [curry(isAtLeast, new Date('2026-03-01')), new Date(0), 'Must not be before March 1, 2026'],
  [Date, 5, 'Must be a date, such as 2026-12-31'],
  [() => false, 1, 'Is not valid'],
])('says it in English, also through message and after JSON (%#)', (rule, value, sentence) => {
  expect(say(en, rule, value)).toEqual([sentence]);
  expect(JSON.parse(JSON.stringify(schema(rule).issues(value))).map(en)).toEqual([sentence]);
  expect(message(rule, en)['~standard'].validate(value).issues[0].message).toBe(sentence);
});

it('writes numbers, plurals and lists as the language does', () => {
  expect(say(de, 'atMost(12345.5)', 1e6)).toEqual(['Darf höchstens 12.345,5 sein']);
  expect(say(de, oneOf('a', 'b'), 1)).toEqual(['Muss a oder b sein']);
  expect(say(fr, 'maxLength(0)', 'a')).toEqual(['Doit contenir au plus 0 caractère']);
  expect(say(ja, 'minLength(8)', 'a')).toEqual(['8文字以上にしてください']);
});

it('keeps a text of the user, and replaces that of another locale', () => {
  const Form = schema({
    a: message('string', 'Mine'),
    b: refine('number', () => false, { message: 'Too' }),
    c: message('string', fr),
  });
  const texts = ['Mine', 'Too', 'Muss ein Text sein'];
  expect(
    Form.issues({ a: 1, b: 1, c: 1 })
      .map(de)
      .map((text) => text.replace(/^\w: /, '')),
  ).toEqual(texts);
  expect(parser(Form).safeParse({ a: 1, b: 1, c: 1 }).issues.map(de)).toEqual(texts);
});

it('is no predicate, and takes nothing but an issue', () => {
  expect(() => schema({ a: de })).toThrow(TypeError);
  expect(() => de('text')).toThrow('A locale takes an issue, got string');
});

describe.each(Object.entries(locales))('%s', (name, locale) => {
  const issues = [
    ...Object.values(formats).flatMap((format) => format.issues('?')),
    ...[arrayOf('string'), tupleOf('string'), { a: 'string' }].flatMap((rule) => schema(rule).issues(1)),
    ...not(oneOf(1)).issues(1),
    ...anyOf('string', 'boolean').issues(1),
    ...exact({}).issues({ a: 1 }),
    ...allOf('array', 'unique').issues([1, 1]),
    ...arrayOf('string').issues(Array(500).fill(1)).slice(-1),
    ...['a=1,5', 'a=10.000', 'a=1&a=2', 'A=1', 'a=1e-400'].flatMap((query) => issuesOfText('integer', query)),
    ...['a=2026-02-30', 'a=2026-02-01T10:00', 'a=x'].flatMap((query) => issuesOfText('validDate', query)),
    ...['a=X', 'a=x+'].flatMap((query) => issuesOfText(oneOf('x'), query)),
  ];
  const general = locale({ code: 'ownWord', params: [], received: 'string' });

  it('has a sentence of its own for each code', () => {
    expect(issues.filter((issue) => locale(issue) === general).map(({ code }) => code)).toEqual([]);
    expect(issues.map(locale).filter((text) => /undefined|NaN|\$\{/.test(text))).toEqual([]);
    if (name !== 'en') expect(issues.filter((issue) => locale(issue) === en(issue))).toEqual([]);
  });
});
