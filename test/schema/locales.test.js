import fc from 'fast-check';
import { allOf, anyOf, arrayOf, exact, isx, message, not, oneOf, refine, schema, tupleOf } from 'typekit';
import * as formats from 'typekit/formats';
import * as locales from 'typekit/locales';
import { parser } from 'typekit/parse';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { holdsFor } from '../support/properties.js';

const { de, en, es, fr, ja, pt, zh } = locales;
const LANGUAGES = Object.entries(locales).filter(([name]) => name !== 'byField');
const { atLeast, atMost, greaterThan, inRange, lengthInRange, lessThan, multipleOf, startsWith } = isx.curry;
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
  ['inRange(1900, 25000.5)', 1, 'Must be from 1900 to 25000.5'],
  ['non-blank string', ' ', 'Is required'],
  [{ a: 'string' }, {}, 'Is required'],
  [oneOf('tea', 'milk', 'water'), 'x', 'Must be “tea”, “milk”, or “water”'],
  [oneOf(...'abcdefghijklmnop'), 'x', 'Must be one of the choices'],
  [oneOf(true), false, 'Must be checked'],
  [atLeast(20000n), 1n, 'Must be at least 20000'],
  [atLeast(new Date('2026-03-01')), new Date(0), 'Must not be before March 1, 2026'],
  [atLeast(new Date('2026-03-01T09:30Z')), new Date(0), 'Must not be before March 1, 2026 at 09:30 UTC'],
  [atLeast(new Date('2026-03-01T09:00:14.5Z')), new Date(0), 'Must not be before March 1, 2026 at 09:00:15 UTC'],
  [greaterThan(new Date('2026-03-01T09:00:14.5Z')), new Date(0), 'Must be after March 1, 2026 at 09:00:14 UTC'],
  [atMost(new Date('2026-12-31T23:59:59.999Z')), new Date(2e12), 'Must not be after December 31, 2026 at 23:59:59 UTC'],
  [lessThan(new Date('+010000-01-01')), new Date(8e15), 'Must be before January 1, 10000'],
  [atLeast(1.5e21), 1, 'Must be at least 1500000000000000000000'],
  [atMost(-1.5e-7), 1, 'Must be at most -0.00000015'],
  [atLeast(Number.MIN_VALUE), 0, 'Must be at least 5e-324'],
  [atMost(-0), 1, 'Must be at most 0'],
  [multipleOf(1e-8), 1e-9, 'Must be a multiple of 0.00000001'],
  ['multipleOf(5n)', 1n, 'Must be a multiple of 5'],
  ['multipleOf(5n)', 5, 'Must be a whole number'],
  [inRange(1, Infinity), 0, 'Must be at least 1'],
  [inRange(-Infinity, 9), 10, 'Must be at most 9'],
  [inRange(5, 5), 0, 'Must be 5'],
  [lessThan(Infinity), Infinity, 'Must be a number'],
  [atLeast(Infinity), 1, 'Is not valid'],
  ['number non-positive', 1, 'Must be at most 0'],
  ['number non-integer', 1, 'Must have a decimal part'],
  ['zero', 1, 'Must be 0'],
  [lengthInRange(2, Infinity), 'a', 'Must have at least 2 characters'],
  [lengthInRange(0, 1), [1, 2], 'Must have at most 1 item'],
  [lengthInRange(1.5, 4.5), 'a', 'Must have 2 to 4 characters'],
  ['minLength(3)', null, 'Is required'],
  ['minLength(3)', 12345, 'Is not valid'],
  ['minSize(1)', new Set(), 'Must have at least 1 item'],
  ['maxSize(2)', { a: 1, b: 2, c: 3 }, 'Must have at most 2 items'],
  ['maxSize(2)', [], 'Is not valid'],
  ['minSize(1)', null, 'Is required'],
  ['maxBytes(1)', new Blob(['ab']), 'Must be no larger than 1 byte'],
  ['maxBytes(9)', 'text', 'Is not valid'],
  ['maxBytes(9)', null, 'Is required'],
  [startsWith('SKU-'), 'x', 'Must start with “SKU-”'],
  [startsWith('\n'), 'x', 'Does not have the right format'],
  [oneOf('', 'a'), 'x', 'Must be “a” or empty'],
  [oneOf(''), 'x', 'Must be empty'],
  [oneOf(null), 'x', 'Must be empty'],
  [oneOf('a', 'a', undefined), 'x', 'Must be “a”'],
  [oneOf('1', 20000n), 'x', 'Must be “1” or 20000'],
  [oneOf('undefined', 'Infinity', '…'), 'x', 'Must be “undefined”, “Infinity”, or “…”'],
  [oneOf(1, Infinity), 'x', 'Must be one of the choices'],
  [oneOf(1, NaN), 'x', 'Must be one of the choices'],
  [oneOf(Symbol('a')), 'x', 'Must be one of the choices'],
  [oneOf(null, true), false, 'Must be checked'],
  [oneOf(false), true, 'Must not be checked'],
  [oneOf(true, false, 'auto'), 'x', 'Must be yes, no, or “auto”'],
  ['truthy', false, 'Must be checked'],
  ['truthy', '', 'Is required'],
  ['falsy', true, 'Must not be checked'],
  [Date, 5, 'Must be a date, such as 2026-12-31'],
  [() => false, 1, 'Is not valid'],
])('says it in English, also through message and after JSON (%#)', (rule, value, sentence) => {
  expect(say(en, rule, value)).toEqual([sentence]);
  expect(JSON.parse(JSON.stringify(schema(rule).issues(value))).map(en)).toEqual([sentence]);
  expect(message(rule, en)['~standard'].validate(value).issues[0].message).toBe(sentence);
});

const tooLarge = (limit) => ({ code: 'maxBytes', params: [limit], received: 'File' });

it.each([
  [0, '0 bytes'],
  [999, '999 bytes'],
  [1000, '1 kB'],
  [1024, '1 kB'],
  [100 * 1024, '100 kB'],
  [500 * 1024, '500 kB'],
  [64_000, '64 kB'],
  [999_999, '999.99 kB'],
  [1_000_000, '1 MB'],
  [1_130_000, '1.13 MB'],
  [1_239_999, '1.23 MB'],
  [1.5 * 2 ** 20, '1.5 MB'],
  [5 * 2 ** 20, '5 MB'],
  [500 * 2 ** 20, '500 MB'],
  [2e9, '2 GB'],
  [Number.MAX_SAFE_INTEGER, '9007.19 TB'],
])('words a limit of %d bytes as %s', (limit, size) => {
  expect(en(tooLarge(limit))).toBe(`Must be no larger than ${size}`);
});

it('never rounds a limit on bytes up, nor down by more than a tenth', () => {
  const round = fc.tuple(
    fc.nat(2000),
    fc.constantFrom(1e3, 1e6, 2 ** 10, 2 ** 20, 2 ** 30),
    fc.integer({ min: -1, max: 1 }),
  );
  const nearRound = round.map(([count, unit, offset]) => Math.abs(count * unit + offset));
  const isCloseBelow = (limit) => {
    const [, amount, unit] = /([\d.]+) (\w)/.exec(en(tooLarge(limit)));
    const shown = Number(`${amount}e${3 * 'bkMGT'.indexOf(unit)}`);
    expect([shown <= limit, shown >= 0.9 * limit]).toEqual([true, true]);
  };
  holdsFor([fc.oneof(fc.maxSafeNat(), fc.nat(), nearRound)], isCloseBelow, 2000);
});

it.each([
  [de, 'Darf höchstens 1,5 MB groß sein', 'Darf höchstens 2 Byte groß sein'],
  [es, 'No puede ocupar más de 1,5 MB', 'No puede ocupar más de 2 bytes'],
  [fr, 'Ne doit pas dépasser 1,5\u00a0Mo', 'Ne doit pas dépasser 2\u00a0octets'],
  [pt, 'Deve ter no máximo 1,5 MB', 'Deve ter no máximo 2 bytes'],
  [ja, 'サイズを1.5MB以下にしてください', 'サイズを2バイト以下にしてください'],
  [zh, '大小不能超过1.5MB', '大小不能超过2字节'],
])('writes a unit of bytes as the language does (%#)', (locale, ...sentences) => {
  expect([1_500_000, 2].map(tooLarge).map(locale)).toEqual(sentences);
});

const MARCH_FIRST = new Date('2026-03-01');

it.each([
  [de, 'atMost(12345.5)', 1e6, 'Darf höchstens 12345,5 sein'],
  [de, oneOf('a', 'b'), 1, 'Muss „a“ oder „b“ sein'],
  [de, oneOf(0.5, 1.5, 2.5), 1, 'Muss 0,5; 1,5 oder 2,5 sein'],
  [de, oneOf(1, 2, 2.5), 0, 'Muss 1; 2 oder 2,5 sein'],
  [de, oneOf(1.125, 1.25), 0, 'Muss 1.1250 oder 1.25 sein'],
  [de, inRange(0.001, 0.5), 1, 'Muss zwischen 0.001 und 0.5 liegen'],
  [en, oneOf(1.125, 1.25), 0, 'Must be 1.125 or 1.25'],
  [de, oneOf(1, 2, 3), 0, 'Muss 1, 2 oder 3 sein'],
  [de, oneOf(true, false), 1, 'Muss Ja oder Nein sein'],
  [de, 'minLength(1)', [], 'Muss mindestens 1 Eintrag haben'],
  [de, 'minLength(2)', [], 'Muss mindestens 2 Einträge haben'],
  [es, oneOf(6, 7, 8), 1, 'Debe ser 6, 7 u 8'],
  [es, oneOf(10, 11), 1, 'Debe ser 10 u 11'],
  [es, oneOf(10, 110), 1, 'Debe ser 10 o 110'],
  [es, oneOf('mujer', 'hombre'), 1, 'Debe ser «mujer» u «hombre»'],
  [es, 'maxLength(0)', 'a', 'Debe tener como máximo 0 caracteres'],
  [fr, 'maxLength(0)', 'a', 'Doit contenir au plus 0 caractère'],
  [fr, 'atLeast(18)', 1, 'Doit être supérieur ou égal à 18'],
  [fr, inRange(-Infinity, 0.5), 1, 'Doit être inférieur ou égal à 0,5'],
  [fr, oneOf('a', ''), 1, 'Doit être «\u00a0a\u00a0» ou vide'],
  [fr, lessThan(MARCH_FIRST), MARCH_FIRST, 'Doit être une date antérieure au 1er mars 2026'],
  [pt, lessThan(MARCH_FIRST), MARCH_FIRST, 'Deve ser anterior a 1 de março de 2026'],
  [pt, 'lengthInRange(2, 3)', [], 'Deve ter de 2 a 3 itens'],
  [ja, 'minLength(8)', 'a', '8文字以上にしてください'],
  [ja, formats.email, 'ada', 'メールアドレスの形式が正しくありません'],
  [ja, 'non-empty array', [], '必須項目です'],
  [ja, oneOf('a', 'b', 'c'), 1, '「a」、「b」または「c」にしてください'],
  [zh, 'minLength(8)', 'a', '长度不能少于8个字符'],
  [zh, 'maxLength(1)', [1, 2], '数量不能超过1项'],
])('writes numbers, plurals, dates and lists as the language does (%#)', (locale, rule, value, sentence) => {
  expect(say(locale, rule, value)).toEqual([sentence]);
});

it.each([
  ['startsWith', 'a', 'secret', 'Does not have the right format'],
  ['greaterThan', 5, 5, 'Is not valid'],
])('does not show the type that stands for a hidden parameter of %s', (word, value, param, sentence) => {
  const hasSentence = expect.toSatisfy((issue) => en(issue) === sentence);
  expect(() => isx.assert[word](value, param)).toThrow(expect.objectContaining({ issues: [hasSentence] }));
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

describe.each(LANGUAGES)('%s', (name, locale) => {
  const issues = [
    ...Object.values(formats).flatMap((format) => schema(format).issues('?')),
    ...[arrayOf('string'), tupleOf('string'), { a: 'string' }].flatMap((rule) => schema(rule).issues(1)),
    ...['minSize(2)', 'maxSize(0)'].flatMap((rule) => schema(rule).issues(new Set([1]))),
    ...not(oneOf(1)).issues(1),
    ...anyOf('string', 'boolean').issues(1),
    ...exact({}).issues({ a: 1 }),
    ...allOf('array', 'unique').issues([1, 1]),
    ...arrayOf('string').issues(Array(500).fill(1)).slice(-1),
    ...['a=1,5', 'a=10.000', 'a=1&a=2', 'A=1', 'a=1e-400'].flatMap((query) => issuesOfText('integer', query)),
    ...['a=2026-02-30', 'a=2026-02-01T10:00', 'a=x'].flatMap((query) => issuesOfText('validDate', query)),
    ...['a=X', 'a=x+'].flatMap((query) => issuesOfText(oneOf('x'), query)),
    ...parser(schema({ a: arrayOf('boolean') }), { from: 'form' }).safeParse({ 'a[5000]': 'on' }).issues,
    { code: 'decode', params: [], received: 'string' },
  ];
  const general = locale({ code: 'ownWord', params: [], received: 'string' });

  it('has a sentence of its own for each code', () => {
    expect(issues.filter((issue) => locale(issue) === general).map(({ code }) => code)).toEqual([]);
    expect(issues.map(locale).filter((text) => /undefined|NaN|\$\{/.test(text))).toEqual([]);
    if (name !== 'en') expect(issues.filter((issue) => locale(issue) === en(issue))).toEqual([]);
  });

  const sentenceOf = (code, ...params) => locale({ code, params, received: 'string' });

  it('shows no word of JavaScript, whatever the params', () => {
    const codes = ['atLeast', 'lessThan', 'inRange', 'multipleOf', 'oneOf', 'minLength', 'maxLength', 'lengthInRange'];
    const params = [0, 2.5, 1e300, 3n, '', true, false, null, undefined, NaN, Infinity, -Infinity, Symbol('a'), [1]];
    const sentences = codes.flatMap((code) =>
      params.flatMap((first) => [sentenceOf(code, first), ...params.map((second) => sentenceOf(code, first, second))]),
    );
    expect(sentences.filter((text) => /true|false|null|undefined|NaN|Infinity|Symbol| {2}/.test(text))).toEqual([]);
  });

  it('shows a number in full, with no grouping', () => {
    const readsBack = (bound) => {
      const [shown] = /-?\d+([.,]\d+)?(e[+-]\d+)?/.exec(sentenceOf('atMost', bound));
      expect(Number(shown.replace(',', '.'))).toBe(bound + 0);
    };
    holdsFor([fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }))], readsBack, 500);
    expect(sentenceOf('lengthInRange', 10_000, 2_000_000)).toMatch(/10000\D+2000000/);
  });

  it('shows a number in a form that the reader of forms takes back', () => {
    const readsBack = (number) => {
      const { parse, safeParse } = parser(schema({ a: oneOf(number) }), { from: 'form' });
      const [shown] = /-?\d+([.,]\d+)?(e[+-]\d+)?/.exec(locale(safeParse({ a: 'x' }).issues[0]));
      expect(parse({ a: shown }).a).toBe(number);
    };
    const short = fc.tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.nat(6)).map(([n, places]) => n / 10 ** places);
    const any = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
    holdsFor([fc.oneof(short, any)], readsBack, 300);
  });

  it('names each month as Intl does', () => {
    for (let month = 0; month < 12; month++) {
      const date = new Date(Date.UTC(2026, month, 15));
      const written = date.toLocaleDateString(name, { dateStyle: 'long', timeZone: 'UTC' });
      expect(sentenceOf('atLeast', date)).toContain(written);
    }
  });

  it('says the same with no Intl, of which Hermes has only a part', () => {
    const sentences = () => [
      sentenceOf('oneOf', 'a', 0.5, 3n),
      sentenceOf('minLength', 1),
      sentenceOf('atLeast', new Date(1e12)),
    ];
    const before = sentences();
    onTestFinished(() => vi.unstubAllGlobals().restoreAllMocks());
    vi.stubGlobal('Intl', undefined);
    for (const { prototype } of [Number, BigInt, Date]) vi.spyOn(prototype, 'toLocaleString').mockReturnValue('?');
    expect(sentences()).toEqual(before);
  });
});
