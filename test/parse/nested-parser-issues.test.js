import {
  allOf,
  anyOf,
  arrayOf,
  decode,
  exact,
  lazy,
  message,
  oneOf,
  optional,
  refineAsync,
  review,
  schema,
  transform,
} from 'typekit';
import { compile } from 'typekit/compile';
import { toStandard } from 'typekit/json-schema';
import { de, en, fr } from 'typekit/locales';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';

const Zip = schema({ zip: message('string minLength(5)', 'Five digits') });
const gist = (issue) => [issue.path, issue.code, issue.params, issue.received, issue.custom, en(issue)];

it('keeps a message of the user under a locale, in a form', () => {
  const Form = parser(schema({ to: parser(Zip) }), { from: 'form' });
  expect(Form.safeParse({ 'to.zip': '1' }).issues.map(en)).toEqual(['Five digits']);
});

describe.each([
  ['a text of the user', Zip, { zip: '1' }],
  ['a function of the user', message({ n: 'atMost(9)' }, ({ params }) => `Only ${params[0]}`), { n: 10 }],
  ['a locale', message({ n: 'atMost(9)' }, fr), { n: 10 }],
  ['words, and a missing field', schema({ a: 'integer atMost(9)', b: oneOf(1, 2), c: 'string' }), { a: 10, b: 3 }],
  ['an unknown key', exact({}), { a: undefined }],
  ['a review', review({ a: optional('string') }, () => [{ path: ['a'], message: 'No' }]), {}],
  ['a decoded value', decode('string', JSON.parse, { n: 'atMost(9)' }), '{"n":10}'],
  ['a transformed value', transform('string', (text) => text.split(','), 'minLength(3)'), 'a,b'],
  ['the whole value', schema('string minLength(5)'), '1'],
  ['a text for the whole value', message('string minLength(5)', 'Five digits'), '1'],
])('a nested parser reports %s as its schema would', (_name, check, value) => {
  it.each([
    ['a field', (rule) => schema({ to: rule }), { to: value }],
    ['an optional item', (rule) => arrayOf(optional(rule)), [value]],
    ['a lazy rule', (rule) => lazy(() => rule), value],
    ['a join', (rule) => allOf('defined', rule), value],
    ['a union', (rule) => anyOf(oneOf(''), rule), value],
    ['a translated schema', (rule) => message({ to: rule }, de), { to: value }],
  ])('in %s', (_name, around, input) => {
    const expected = parser(around(check)).safeParse(input).issues.map(gist);
    for (const nested of [
      parser(check),
      parser(schema(parser(check))),
      compile(parser(check)),
      toStandard(parser(check)),
    ]) {
      expect(parser(around(nested)).safeParse(input).issues.map(gist)).toEqual(expected);
      expect(around(nested).issues(input).map(gist)).toEqual(around(check).issues(input).map(gist));
    }
  });
});

it('speaks of the value that a nested parser read from text', () => {
  const Query = parser(schema({ page: 'integer atLeast(1)' }), { from: 'text' });
  const Request = parser(message({ query: Query }, de));
  expect(Request.safeParse({ query: new URLSearchParams('page=0') }).issues).toMatchObject([
    { path: ['query', 'page'], code: 'atLeast', params: [1], message: 'Muss mindestens 1 sein' },
  ]);
});

it('keeps the message of a nested parser that waits', async () => {
  const Name = parser(refineAsync('string', async () => false, { message: 'Taken' }));
  const { issues } = await parser(schema({ name: Name })).safeParseAsync({ name: 'Ann' });
  expect(issues.map(en)).toEqual(['Taken']);
});

it("gives a message's function the path within its own parser", () => {
  const Inner = parser(message({ zip: 'string' }, ({ path }) => path.join('.')));
  expect(schema({ to: Inner }).issues({ to: {} })[0].message).toBe('to.zip: zip');
});

it('does not take a nested parser for the closest alternative when the whole value fails it', () => {
  const Either = anyOf(parser(schema('string')), 'number');
  expect([Either.issues(true)[0].code, parser(Either).safeParse(true).issues[0].code]).toEqual(['anyOf', 'anyOf']);
});

it("gives the message of another library's schema too, where a union meant it", () => {
  const validate = () => ({ issues: [{ message: 'Theirs' }] });
  const Theirs = { '~standard': { version: 1, vendor: 'other', validate } };
  expect(anyOf(oneOf(''), Theirs).issues('x')).toMatchObject([{ code: 'standard', message: 'Theirs' }]);
});
