import { createKit } from 'typekit';
import { curry } from 'typekit/mini';
import { parser } from 'typekit/parse';
import { isEqual } from 'typekit/predicates';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { foreign } from '../support/realms.js';
import { outcome, problems, TEXT } from './helpers.js';

const isPort = (value) => Number.isInteger(value) && value >= 1 && value <= 65535;
const t = createKit({
  port: isPort,
  slug: (value) => /^[a-z]+$/.test(value),
  zip: (value) => /^\d{5}$/.test(value),
  loosePort: (value) => value >= 1 && value <= 65535,
  shout: (value) => value === value.toUpperCase(),
  notText: (value) => typeof value !== 'string',
  moment: (value) => value instanceof Date,
  count: v.number(),
});
const { allOf, anyOf, arrayOf, lazy, message, not, nullable, oneOf, optional, recordOf, refine, schema } = t;
const { fallback, transform, tupleOf, withDefault } = t;

const read = (rule, input, options) => outcome(schema(rule), input, { ...TEXT, ...options });
const query = (text) => new URLSearchParams(text);
const hinted = (expected, hint) => problems(expect.stringMatching(`^expected ${expected}, got string \\(.*${hint}`));

describe('readings', () => {
  it.each([
    ['port', '8080', 8080],
    ['count', '3', 3],
    [Number, '\ufeff 0.1\r\n', 0.1],
    ['number', '+.50', 0.5],
    ['number', '007', 7],
    ['number', '1.20E3', 1200],
    ['number', '1e23', 1e23],
    ['number', '-0', -0],
    ['number', '0e-999', 0],
    ['number', '5e-324', 5e-324],
    ['number', '9007199254740992', 2 ** 53],
    ['number | bigint', '9007199254740993', 9007199254740993n],
    ['bigint', ' -12', -12n],
    [BigInt, '9'.repeat(400), 10n ** 400n - 1n],
    ['boolean | number', '1', 1],
    ['number | string', '1', '1'],
    ['string', ' a\r', ' a\r'],
    ['notText', 'on', true],
    ...['true', '1', 'YES', 'On\r'].map((text) => ['boolean', text, true]),
    ...['False', '0', 'no', ' OFF'].map((text) => [Boolean, text, false]),
    [oneOf(1, 2, 'all'), '2', 2],
    [nullable('integer'), 'null', null],
    [nullable(/^\d$/), 'null', null],
    [nullable('string'), 'null', 'null'],
    [Date, '2024-02-29', new Date(Date.UTC(2024, 1, 29))],
    ['moment', '0001-01-01', new Date(-62135596800000)],
    ['date', '2026-03-04t10:00:00.5+01:30', new Date(Date.UTC(2026, 2, 4, 8, 30, 0, 500))],
    ['validDate', '2026-03-04T10:00:00.123000z', new Date(Date.UTC(2026, 2, 4, 10, 0, 0, 123))],
    [URL, ' postgres://host/db ', new URL('postgres://host/db')],
    [lazy(() => 'integer'), '1', 1],
    ['integer', 5, 5],
    ['number', '10.000', 10],
    ['integer', '1000.000', 1000],
    [oneOf(1.125, 1.25), '1.125', 1.125],
    [oneOf(1.125, 1.25), '1.250', 1.25],
    ['number multipleOf(0.125)', '2.000', 2],
    ['number inRange(1, 100)', '100.000', 100],
    ['number', '52.520006599999997', JSON.parse('52.520006599999997')],
    ['number', '4e-324', 5e-324],
    ['number', '18446744073709551616', 2 ** 64],
    ['validDate', '2026-01-01T10:00:00.123999Z', new Date('2026-01-01T10:00:00.123Z')],
  ])('takes a reading (%#)', (rule, text, value) => expect(read(rule, text)).toEqual(value));

  it.each([
    ...['9007199254740993', '1e-400', '1e400', '1.00000000000000000001'].map((text) => [
      'number',
      text,
      'losing digits',
    ]),
    ...['1,5', '1 000', '1_000', '1.000,5', '0x1F', '10s', '$5', '５', '−1'].map((text) => [
      'number',
      text,
      'form 1234.5',
    ]),
    ['bigint', '1.0', 'digits alone'],
    ['bigint', '1'.repeat(10_001), 'at most 10000'],
    ...['y', '2', '1.0'].map((text) => ['boolean', text, 'true, 1, yes or on']),
    ...['03/04/2026', '2026-03-04 10:00:00Z', '20260304', '2026-3-4', 'March 4'].map((text) => [
      'date',
      text,
      'form 2026-12-31',
    ]),
    ...['2023-02-29', '2026-04-31T00:00:00Z', '2026-01-01T24:00:00Z'].map((text) => ['date', text, 'no such date']),
    ['date', '2026-03-04T10:00:00', 'no time zone'],
    ['date', '2026-03-04T10:00', 'no time zone'],
    ['integer', '10.000', 'between thousands'],
    ['integer', '1.500', 'between thousands'],
    ['date', '2016-12-31T23:59:60Z', 'leap second'],
    ...['localhost:3000', 'host:1/?next=http://a', 'http://a b'].map((text) => ['url', text, 'scheme://host']),
    ['port', '8,080', 'form 1234.5'],
    ['port', '70000', 'fails as a number too'],
    ['port', '9007199254740993', 'losing digits'],
    ['moment', '03/04/2026', 'form 2026-12-31'],
    ['urlString', 'http://a\r', 'white space'],
  ])('refuses a text, and says why (%#)', (rule, text, hint) => expect(read(rule, text)).toEqual(hinted(rule, hint)));

  it.each([
    ['integer', 'many', 'expected integer, got string'],
    ['number', 'Infinity', 'expected number, got string'],
    ['null', 'NULL', 'expected null, got string'],
    ['integer', '1.5', 'expected integer, got number'],
    ['integer atMost(9)', '12', 'expected integer atMost(9), got number (fails atMost(9))'],
    ['string minLength(3)', '12', 'expected string minLength(3), got string (fails minLength(3))'],
    [oneOf('info'), 'INFO ', 'expected "info", got string (it has the wrong letter case)'],
    [message('integer', 'a count, please'), '1,5', 'a count, please'],
    [message('integer', ({ code }) => code), '1,5', 'numberForm'],
    [message('integer atMost(9)', ({ code, params }) => `${code} ${params}`), '12', 'atMost 9'],
    [refine('port', (port) => port > 1023, { message: 'privileged' }), '80', 'privileged'],
  ])('explains a failure (%#)', (rule, text, line) => expect(read(rule, text)).toEqual(problems(line)));

  it('offers none to a negation, a bare function or a pattern, even beside a word that takes one', () => {
    const bare = vi.fn(() => false);
    const rules = [bare, optional(bare), anyOf(bare, 'null'), anyOf(bare, 'port'), allOf(bare, not('nil'))];
    for (const rule of [...rules, 'non-string', 'non-string | null', not('string'), v.boolean(), /^x/]) {
      expect(read(rule, 'true')).toHaveProperty('problems');
    }
    expect(read(t.required({ a: bare }), { a: 'true' })).toHaveProperty('problems');
    expect([...new Set(bare.mock.calls.flat())]).toEqual(['true']);
  });

  it('offers one to a function that stands beside a word', () => {
    const Even = allOf('integer', 'atMost(9)', (n) => n % 2 === 0);
    expect(read(Even, '4')).toBe(4);
    expect(read(Even, '5')).toEqual(problems('expected a value that passes its predicate, got number'));
    expect(() =>
      read(
        allOf('integer', (n) => n.length.x),
        '1',
      ),
    ).toThrow(/undefined/);
  });

  it.each([
    ['slug', 'YES'],
    ['slug', ' null'],
    ['zip', '12345\r'],
    ['zip', '1e4'],
    ['loosePort', 'true'],
    ['shout', 'true'],
  ])('gives none to the word %s, which only coerces %j or throws', (word, text) => {
    expect(read(word, text)).toEqual(problems(expect.stringContaining(`expected ${word}, got string`)));
  });

  it.each(['number multipleOf(0.01)', 'number multipleOf(0.5)', oneOf(25, 25.5), transform('integer', String)])(
    'finds 25.000 ambiguous for a rule that takes no third decimal (%#)',
    (rule) => expect(parser(schema(rule), TEXT).safeParse('25.000').issues[0].code).toBe('ambiguousNumber'),
  );

  it.each([
    ['string', ' Abc'],
    ['number', '25.000'],
  ])('shows a refinement, a function or a schema beside %s only what was sent', (word, text) => {
    const test = vi.fn(() => false);
    for (const rule of [
      refine(word, test),
      allOf(word, test),
      allOf(word, not(not(test))),
      allOf(word, v.custom(test)),
    ]) {
      expect(read(rule, text)).toHaveProperty('problems');
    }
    expect([...new Set(test.mock.calls.map(([value]) => value))]).toEqual([word === 'number' ? 25 : text]);
  });

  it('gives a transform the reading, once', () => {
    const double = vi.fn((n) => n * 2);
    expect([read(transform('port', double), '21'), double.mock.calls]).toEqual([42, [[21]]]);
  });
});

describe('a fallback', () => {
  const Ten = fallback('integer atMost(9)', 10);

  it.each([
    [nullable(Ten), 'a=null', null],
    [nullable(Ten), 'a=', null],
    [optional(Ten), 'a=', undefined],
    [withDefault(Ten, 1), 'a=+', 1],
    [anyOf('boolean', Ten), 'a=false', false],
    [anyOf(Ten, 'boolean'), 'a=false', false],
    [anyOf('boolean', Ten), 'a=1', 1],
    [anyOf('integer', Ten), 'a=12', 12],
    [anyOf(arrayOf('integer'), Ten), 'a[0]=1', [1]],
    [anyOf('integer', fallback('string', '?')), 'a=007', '007'],
    [fallback({ b: 'integer' }, null), 'a[b]=1', { b: 1 }],
    [anyOf(arrayOf('integer'), Ten), 'a=1&a=2', [1, 2]],
    [anyOf({ n: 'integer' }, Ten), 'a[n]=1', { n: 1 }],
    [anyOf(Ten, { n: 'integer' }), 'a[n]=1', { n: 1 }],
    [anyOf({ n: 'boolean' }, { n: Ten }), 'a[n]=false', { n: false }],
    [anyOf({ n: Ten }, { n: 'boolean' }), 'a[n]=false', { n: false }],
    [anyOf({ n: 'boolean' }, { n: Ten }), 'a[n]=x', { n: 10 }],
    [anyOf({ id: 'integer', n: Ten }, { id: 'string', n: Ten }), 'a[id]=007&a[n]=x', { id: '007', n: 10 }],
    [nullable(Ten), 'a=x', 10],
    [Ten, 'a=1.000', 10],
    [fallback({ b: optional({}) }, null), 'a[b]=1&a[b][c]=2', null],
  ])('comes after every reading (%#)', (a, sent, value) => expect(read({ a }, query(sent)).a).toEqual(value));

  it('does not step in for a value that its own rule has passed', () => {
    const isLarge = vi.fn((n) => n > 5);
    expect(read(refine(Ten, isLarge), '5')).toHaveProperty('problems');
    expect(isLarge.mock.calls).toEqual([[5]]);
  });
});

describe('blank text', () => {
  it.each(['', ' \r'])('is missing where there is a default or the rule refuses %j', (blank) => {
    const fields = {
      text: 'string',
      name: withDefault('string', 'x'),
      port: withDefault('port', 1),
      flag: optional('boolean'),
      zero: 'falsy | nil',
      nick: optional('non-blank string'),
      ids: optional(arrayOf('integer')),
    };
    const input = Object.fromEntries(Object.keys(fields).map((key) => [key, blank]));
    expect(read(fields, input)).toStrictEqual({
      text: blank,
      name: blank || 'x',
      port: 1,
      ...(blank ? {} : { zero: '' }),
    });
    expect(read({ n: message('number', ({ code }) => code), b: 'boolean' }, { n: blank, b: blank })).toEqual(
      problems('n: missing', 'b: expected boolean, got undefined'),
    );
  });
});

describe('keys', () => {
  it('fill an array, whether repeated or single', () => {
    const fields = { id: arrayOf('integer'), tag: withDefault(allOf('non-empty array', arrayOf('string')), ['a']) };
    expect(read(fields, query('id=1&id=2&tag=a,b'))).toEqual({ id: [1, 2], tag: ['a,b'] });
    expect(read(fields, { id: '1' })).toEqual({ id: [1], tag: ['a'] });
    expect(read(fields, query('id=[1]&tag='))).toEqual(problems(expect.stringMatching(/^id\[0]: expected integer/)));
    expect(read({ at: tupleOf('number', 'boolean') }, query('at=1&at=1'))).toEqual({ at: [1, true] });
    expect(read({ id: anyOf(arrayOf('port'), 'port') }, query('id=1'))).toEqual({ id: 1 });
  });

  it('make an array of one only for a rule that wants an array', () => {
    expect(read({ a: 'array' }, { a: 'x' })).toEqual({ a: ['x'] });
    expect(read({ a: 'maxLength(3)' }, { a: 'too long' })).toHaveProperty('problems');
    const Nest = arrayOf(lazy(() => Nest));
    expect(read({ a: Nest }, { a: 'x' })).toEqual(problems('a[0]: expected array, got string'));
  });

  it('must not be repeated for a rule of one value', () => {
    expect(read({ a: optional('string') }, query('a=1&a=1'))).toEqual(
      problems('a: expected string, got array (the key is repeated, and takes one value)'),
    );
  });

  it('are data in a query string', () => {
    const output = read(recordOf('string', 'number'), query('__proto__=1&constructor=2'));
    expect(Object.entries(output)).toEqual([
      ['__proto__', 1],
      ['constructor', 2],
    ]);
    expect(read({}, query('a=1&a=2'), { unknownKeys: 'keep' })).toEqual({ a: ['1', '2'] });
    expect(read({}, query('a=1'), { unknownKeys: 'refuse' })).toEqual(problems('a: expected no such key, got string'));
  });

  it.each([
    ['\ufeffPORT', 'a byte-order mark'],
    ['\ufeff# Settings\nPORT', 'a byte-order mark'],
    ['\tPORT', 'white space'],
    ['# The port\nPORT', 'the line above it'],
  ])('such as %j do not leave a default in silence', (key, extra) => {
    const fields = { PORT: withDefault('port', 1) };
    expect(read(fields, { [key]: '2' })).toEqual(problems(`PORT: this key has ${extra} attached`));
    expect(read(fields, { [key]: '2', PORT: '3' })).toEqual({ PORT: 3 });
  });
});

describe('sources', () => {
  it('include a form with files', () => {
    const form = new FormData();
    const file = new File(['a'], 'a.txt');
    for (const key of ['photo', 'pages']) form.append(key, file);
    form.append('extra', new File([], ''));
    form.append('agreed', 'on');
    const output = read({ photo: File, pages: arrayOf('file'), extra: optional(File), agreed: 'boolean' }, form);
    expect(output).toStrictEqual({ photo: file, pages: [file], agreed: true });
    expect(output.photo).toBe(file);
  });

  it('include process.env, other realms and nested data', () => {
    vi.stubEnv('TYPEKIT_PORT', '80');
    expect(read({ TYPEKIT_PORT: 'port' }, process.env)).toStrictEqual({ TYPEKIT_PORT: 80 });
    vi.unstubAllEnvs();
    const fields = { a: { b: arrayOf('number') }, query: optional({ n: 'number' }) };
    expect(read(fields, foreign("{ a: { b: ['1'] } }"))).toStrictEqual({ a: { b: [1] } });
    expect(read(fields, { a: { b: [] }, query: query('n=1') })).toStrictEqual({ a: { b: [] }, query: { n: 1 } });
  });

  it('are not read without the option', () => {
    expect(parser(schema({ n: 'number' })).safeParse({ n: '1' }).success).toBe(false);
  });
});

describe('across fields', () => {
  it('reads a tag', () => {
    const Api = anyOf(
      { v: withDefault(oneOf(1), 1), a: 'port' },
      { v: oneOf(2), b: 'port' },
      { v: oneOf(true), c: 'port' },
    );
    expect(read(Api, query('v=2&b=1'))).toEqual({ v: 2, b: 1 });
    expect(read(Api, query('v=&a=1'))).toEqual({ v: 1, a: 1 });
    expect(read(Api, query('v=1&c=1'))).toEqual({ v: true, c: 1 });
    expect(read(Api, query('v=2&a=1'))).toEqual(problems('b: expected port, got undefined'));
    expect(read(Api, query('v=3'))).toEqual(problems('v: expected 1 | undefined | 2 | true, got string'));
  });

  it('shows a refinement, and every member of an allOf, what was read', () => {
    const fields = { from: 'integer', to: 'integer' };
    const isOrdered = ({ from, to }) => from < to;
    for (const Range of [refine(fields, isOrdered), allOf(fields, isOrdered), allOf(isOrdered, fields)]) {
      expect(read(Range, query('from=9&to=10'))).toEqual({ from: 9, to: 10 });
      expect(read(Range, query('from=10&to=9'))).toEqual(
        problems('expected a value that passes isOrdered(), got object'),
      );
    }
    expect(read(allOf({ a: 'number | string' }, { a: 'integer', b: 'port' }), query('a=1&b=2'))).toEqual({
      a: 1,
      b: 2,
    });
    expect(read(allOf({ a: 'string' }, { a: 'integer' }), query('a=1'))).toEqual(
      problems('a: expected string, got number'),
    );
  });
});

it.each(['ABC123', ' abc123'])('gives no hint that %j is close to a secret', (guess) => {
  const secret = curry(isEqual, 'abc123');
  for (const rule of [secret, t.allOf('string', secret)])
    expect(parser(rule, TEXT).safeParse(guess).issues).toEqual(parser(rule, TEXT).safeParse('other').issues);
});
