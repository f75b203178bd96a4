// What a person at a form meant by what the browser sent.
import {
  allOf,
  anyOf,
  arrayOf,
  decode,
  deepPartial,
  fallback,
  lazy,
  loose,
  message,
  nullable,
  oneOf,
  optional,
  partial,
  recordOf,
  refine,
  refineAsync,
  schema,
  setOf,
  transform,
  tupleOf,
  withDefault,
  word,
} from 'typekit';
import { toJsonSchema } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import { FORM, form, outcome, pathsOf, problems, TEXT } from './helpers.js';

/** None of these changes what a form means. */
const WRAPPERS = Object.entries({
  'no wrapper': (rule) => rule,
  lazy: (rule) => lazy(() => rule),
  message: (rule) => message(rule, 'Wrong'),
  refine: (rule) => refine(rule, () => true),
  allOf: (rule) => allOf(rule, () => true),
  'a word': (rule) => word('named', schema(rule)),
  transform: (rule) => transform(rule, (value) => value),
  fallback: (rule) => fallback(rule, 'fell back'),
  refineAsync: (rule) => refineAsync(rule, async () => true),
});

describe('a browser', () => {
  const Prefs = schema({ news: withDefault('boolean', true), tags: arrayOf('string'), more: { sms: 'boolean' } });

  it('leaves out a box that is unchecked, and a list with nothing chosen', () => {
    expect(form(Prefs, '')).toEqual({ news: false, tags: [], more: { sms: false } });
    expect(form({ terms: oneOf(true) }, '')).toEqual(problems('terms: expected true, got boolean'));
    expect(form(anyOf({ gift: oneOf(true), note: 'string' }, { gift: oneOf(false) }), '')).toEqual({ gift: false });
  });

  it('clears nothing that is optional', () => {
    expect(form(partial(Prefs), '')).toStrictEqual({});
    expect(form(deepPartial(Prefs), '')).toStrictEqual({});
    expect(form({ more: optional({ sms: 'boolean' }) }, '')).toStrictEqual({});
    expect(form({ j: transform('jsonString', JSON.parse, { a: 'boolean' }) }, 'j={}').problems).toHaveLength(1);
  });

  it('sends a hidden field with a box, and CRLF for a line break', () => {
    expect(form({ a: 'boolean', b: 'boolean' }, 'a=0&a=1&b=0')).toEqual({ a: true, b: false });
    expect(form({ note: 'string maxLength(3)' }, 'note=a%0D%0Ab')).toEqual({ note: 'a\nb' });
  });

  it('sends a file for an input that is left empty', () => {
    const [file, empty] = [new File(['a'], 'a.txt'), new File([], '')];
    const data = new FormData();
    for (const [key, value] of [
      ['two', empty],
      ['two', file],
      ['none', empty],
      ['list[]', empty],
      ['one', empty],
    ])
      data.append(key, value);
    const Files = schema({ two: arrayOf('file'), none: arrayOf('file'), list: arrayOf('file'), one: optional('file') });
    expect(outcome(Files, data, { from: 'form' })).toStrictEqual({ two: [file], none: [], list: [] });
  });
});

const Row = { done: 'boolean', tags: arrayOf('string') };
const Address = { street: 'non-blank string', zip: 'integer' };
const Days = tupleOf('boolean', 'boolean', 'boolean');
const ByIdsOrAll = anyOf({ all: 'boolean' }, { ids: arrayOf('integer') });
const unchecked = { done: false, tags: [] };

describe.each(WRAPPERS)('under %s', (_name, wrap) => {
  const parse = (rule, query) => parser(schema({ a: rule }), FORM).parseAsync(new URLSearchParams(query));

  it.each([
    ['a[1]=on', arrayOf(wrap('boolean')), [false, true]],
    ['a[2]=on&a[0]=0&a[0]=1', arrayOf(wrap(withDefault('boolean', true))), [true, false, true]],
    ['a[1]=no', arrayOf(wrap(nullable('boolean'))), [null, false]],
    ['a[1]=on', arrayOf(wrap(optional('boolean'))), [undefined, true]],
    ['a[1].done=on', arrayOf(wrap(Row)), [unchecked, { done: true, tags: [] }]],
    ['a[1].row.tags=x', arrayOf({ row: wrap(Row) }), [{ row: unchecked }, { row: { done: false, tags: ['x'] } }]],
    ['a[1]=x&a[2]=y&a[2]=z', arrayOf(wrap(arrayOf('string'))), [[], ['x'], ['y', 'z']]],
    [
      'a[1][0]=on',
      arrayOf(wrap(Days)),
      [
        [false, false, false],
        [true, false, false],
      ],
    ],
    ['a[3]=1&a[7]=2', arrayOf(wrap('integer')), [1, 2]],
    ['a[3].n=1', arrayOf(wrap({ n: 'integer', done: 'boolean' })), [{ n: 1, done: false }]],
    ['a[1]=on', Days, [false, true, false]],
    ['', Days, [false, false, false]],
    ['a[0]=x', tupleOf('string', wrap('boolean')), ['x', false]],
    ['a[0]=on', tupleOf('boolean', 'boolean', optional('boolean')), [true, false]],
    ['a[0]=x&a[2]=on', loose(tupleOf('string'), 'boolean'), ['x', false, true]],
    ['a[0]=x&a[7]=1', loose(tupleOf('string'), 'integer'), ['x', 1]],
    ['a=x&a=1&a=', loose(tupleOf('string'), 'integer'), ['x', 1]],
    ['a[1].done=on', arrayOf(loose({ done: 'boolean' })), [{ done: false }, { done: true }]],
    ['', Row, unchecked],
    ['', nullable(Row), unchecked],
    ['', withDefault({ news: 'boolean', often: optional(oneOf('daily')) }, { news: true }), { news: false }],
    ['', withDefault({ tags: arrayOf('string'), n: withDefault('integer', 1) }, { tags: ['x'] }), { tags: [], n: 1 }],
    ['', withDefault({ n: optional('integer') }, { n: 1 }), { n: 1 }],
    ['', { on: 'boolean', note: optional('string') }, { on: false }],
    [
      'a[1].x.on=on',
      arrayOf(lazy(() => ({ x: lazy(() => ({ on: 'boolean' })) }))),
      [{ x: { on: false } }, { x: { on: true } }],
    ],
    ['a=', arrayOf('integer'), []],
    ['a[]=', arrayOf('integer'), []],
    ['a=', withDefault(arrayOf('integer'), [1]), []],
    ['a=1&a=&a=+', arrayOf('integer'), [1]],
    ['a=', arrayOf('file'), []],
    ['a=x&a=', arrayOf('string'), ['x', '']],
    ['a=x&a=', allOf(arrayOf('string'), arrayOf('non-blank')), ['x']],
    ['a=x&a=+', arrayOf(transform('string', (text) => text.trim(), 'non-empty')), ['x']],
    ['a=', arrayOf(decode('string', JSON.parse)), []],
    ['a=1&a=&a=', setOf(decode('string', JSON.parse)), new Set([1])],
    ['a=1&a=', arrayOf(nullable('integer')), [1, null]],
    ['a=', optional(arrayOf('integer')), undefined],
    ['a=&a=', optional(arrayOf('integer')), undefined],
    ['a=', nullable(arrayOf('integer')), null],
    ['a=x&a=y&a=x', setOf('string'), new Set(['x', 'y'])],
    ['a=1&a=', allOf(setOf('integer'), 'maxSize(1)'), new Set([1])],
    ['', setOf('string'), new Set()],
    ['', optional(setOf('string')), undefined],
    ['a.street=&a.zip=', optional(Address), undefined],
    ['a.street=+&a.zip=', nullable(Address), null],
    ['a.street=&a.zip=', withDefault(Address, { street: 'x', zip: 1 }), { street: 'x', zip: 1 }],
    ['a.to.street=&a.to.zip=', optional({ to: Address, fast: 'boolean' }), undefined],
    ['a[0]=&a[1]=', optional(tupleOf('number', 'number')), undefined],
    ['a[0].street=&a[0].zip=', arrayOf(nullable(Address)), [null]],
    ['a.note=&a.n=', optional({ note: 'string', n: nullable('integer') }), { note: '', n: null }],
    ['a.ids=1', ByIdsOrAll, { ids: [1] }],
    ['a.all=on&a.ids=', ByIdsOrAll, { all: true }],
    ['', nullable('boolean'), null],
    ['', 'boolean | null', null],
    ['', optional('boolean'), undefined],
    ['', withDefault(nullable('boolean'), true), false],
    ['a=', withDefault(nullable('integer'), 5), null],
    ['', withDefault(nullable('integer'), 5), 5],
    ['a=', withDefault('integer | null', 5), null],
    ['a=', 'integer | nil', undefined],
    ['a=', withDefault('integer', 5), 5],
    ['a=-3,5', 'number', -3.5],
    ['a=３', 'integer', 3],
  ])('reads %j (%#)', async (query, rule, value) => {
    expect(await parse(wrap(rule), query)).toEqual({ a: value });
  });
});

describe('an empty file input', () => {
  const Upload = { one: 'file', maybe: optional('file'), orNull: nullable('file'), patch: optional(nullable('file')) };
  const withEach = (file) => Object.fromEntries(Object.keys(Upload).map((key) => [key, file]));

  it.each([new File([], ''), new File([], 'undefined'), new File([], 'blob'), new Blob([])])(
    'is missing (%#)',
    (file) => {
      expect(pathsOf(form(Upload, withEach(file)))).toEqual(['one']);
      const one = new File([], 'empty.txt');
      expect(form(Upload, { ...withEach(file), one })).toStrictEqual({ one, orNull: null });
      expect(form({ docs: arrayOf('file') }, { docs: [file, one, file] }).docs).toEqual([one]);
    },
  );

  it('keeps its row where the item may be missing', () => {
    const [empty, file] = [new File([], ''), new File(['b'], 'b.png')];
    for (const input of [{ 'a[0]': empty, 'a[1]': file }, { a: [empty, file] }]) {
      expect(form({ a: arrayOf(optional('file')) }, input).a).toEqual([undefined, file]);
      expect(form({ a: arrayOf(nullable('file')) }, input).a).toEqual([null, file]);
      expect(form({ a: setOf(optional('file')) }, input).a).toEqual(new Set([file]));
    }
  });

  it('is not a file that has content and no name', () => {
    const one = new File(['a'], 'undefined');
    expect(form({ one: 'file' }, { one }).one).toBe(one);
  });
});

describe('gaps between boxes', () => {
  const Paid = arrayOf('boolean');
  const TOO_MANY = 'the indexes leave out more than the limit of 1000 items';

  it('are filled in a plain object too', () => {
    for (const input of [{ 'a[1]': 'on' }, { a: { 1: 'on' } }, { a: [undefined, 'on'] }])
      expect(form({ a: Paid }, input)).toEqual({ a: [false, true] });
  });

  it('are filled in a recursive list', () => {
    const Task = lazy(() => ({ done: 'boolean', parts: arrayOf(lazy(() => Task)) }));
    const open = { done: false, parts: [] };
    expect(form(Task, 'parts[1].done=on')).toEqual({ done: false, parts: [open, { done: true, parts: [] }] });
  });

  it('close in text', () => {
    expect(outcome(schema({ a: Paid }), { 'a[1]': 'on' }, TEXT)).toEqual({ a: [true] });
  });

  it('are at most 1,000 in one parse', () => {
    const { parse } = parser(schema({ a: Paid }), FORM);
    expect([1, 2].map(() => parse({ 'a[1000]': 'on' }).a.length)).toEqual([1001, 1001]);
    for (const index of ['1001', '4000000000', '9'.repeat(400)])
      expect(form({ a: Paid }, `a[${index}]=on`)).toEqual(problems(`a: ${TOO_MANY}`));
    expect(form({ a: Paid, b: Paid }, 'a[600]=on&b[600]=on')).toEqual(problems(`b: ${TOO_MANY}`));
    expect(pathsOf(form({ a: arrayOf(Paid) }, 'a[0][600]=on&a[1][600]=on'))).toEqual(['a[1]']);
  });

  it('count once where several rules read one list', () => {
    const Either = anyOf({ a: Paid, n: 'integer' }, { a: allOf(arrayOf(transform('boolean', Number)), 'non-empty') });
    expect(form(Either, 'a[900]=on').a).toHaveLength(901);
  });

  it('leave an issue at the index that was sent', () => {
    expect(pathsOf(form({ a: Paid }, 'a[2]=x'))).toEqual(['a[2]']);
  });

  it('cannot be told in a tuple without indexes', () => {
    expect(pathsOf(form({ a: Days }, 'a=on'))).toEqual(['a']);
    expect(pathsOf(form({ a: Days }, 'a[3]=on'))).toEqual(['a']);
  });
});

describe('a blank', () => {
  it('stays an issue before a value, under an index, and in a group that is required or has a value', () => {
    expect(pathsOf(form({ a: arrayOf('integer') }, 'a=&a=1'))).toEqual(['a[0]']);
    expect(pathsOf(form({ a: arrayOf('integer') }, 'a[0]=1&a[1]='))).toEqual(['a[1]']);
    expect(pathsOf(form({ a: Address }, 'a.street=&a.zip='))).toEqual(['a.street', 'a.zip']);
    expect(pathsOf(form({ a: optional(Address) }, 'a.street=&a.zip=1'))).toEqual(['a.street']);
    expect(pathsOf(form({ a: optional(Address) }, { a: {} }))).toEqual(['a.street', 'a.zip']);
  });

  it('does not bring back a default that checks a box', () => {
    const Mail = withDefault({ to: 'non-blank string', news: 'boolean' }, { to: 'a@example.com', news: true });
    expect(pathsOf(form({ mail: Mail }, 'mail.to='))).toEqual(['mail.to']);
  });

  it('runs no transform twice', () => {
    const convert = vi.fn((text) => text);
    expect(form({ a: arrayOf(transform('string', convert)) }, 'a=x&a=')).toEqual({ a: ['x', ''] });
    expect(convert.mock.calls).toEqual([['x'], ['']]);
  });

  it.each([
    ['a=', ['']],
    ['a=x&a=&a=', ['x', '', '']],
  ])('runs no conversion twice that may fail, on %s', (query, sent) => {
    const convert = vi.fn((text) => ({ text }));
    const { a } = form({ a: arrayOf(decode('string', convert)) }, query);
    expect(a).toEqual(sent.map((text) => ({ text })));
    expect([convert.mock.calls.length, new Set(a).size]).toEqual([sent.length, sent.length]);
  });

  it.each([NaN, new Date(NaN)])('may be %s, from a form library', (empty) => {
    const rule = { a: optional('integer'), b: nullable(Date), c: arrayOf('integer'), d: optional(Address) };
    const input = { a: empty, b: empty, c: [1, empty], d: { street: '', zip: empty } };
    expect(form(rule, input)).toStrictEqual({ b: null, c: [1] });
    expect(form({ a: 'integer' }, { a: empty })).toEqual(problems('a: expected integer, got undefined'));
  });

  it('is no unknown key in a union', () => {
    const Either = anyOf({ n: optional('integer'), to: optional(Address) }, { other: 'string' });
    expect(form(Either, { n: NaN, 'to.street': '' }, { unknownKeys: 'refuse' })).toStrictEqual({});
    const Noted = anyOf({ ids: arrayOf('integer') }, { all: 'boolean', note: optional('non-blank string') });
    expect(form(Noted, 'ids=1&note=', { unknownKeys: 'refuse' })).toStrictEqual({ ids: [1] });
  });

  it('is not looked for without end', () => {
    const circle = { street: '' };
    circle.self = circle;
    expect(pathsOf(form({ a: optional(Address) }, { a: circle }))).toEqual(['a.street', 'a.zip']);
    const Chain = lazy(() => ({ on: 'boolean', next: Chain }));
    expect(pathsOf(form(Chain, ''))).toEqual(['next']);
    const link = () => ({ on: 'boolean', next: lazy(() => link()) });
    expect(pathsOf(form(link(), ''))).toEqual(['next']);
    const pair = () =>
      tupleOf(
        'boolean',
        lazy(() => pair()),
      );
    expect(pathsOf(form({ a: pair() }, ''))).toEqual(['a']);
  });
});

describe('a union', () => {
  const [Ids, All] = [{ ids: arrayOf('integer') }, { all: 'boolean' }];

  it.each([
    ['ids=1&ids=x', anyOf(Ids, All), 'ids[1]'],
    ['ids=1&ids=x', anyOf(All, Ids), 'ids[1]'],
    ['all=x', anyOf(Ids, All), 'all'],
    [
      'ids=1&ids=x',
      anyOf(
        lazy(() => Ids),
        transform(All, String),
      ),
      'ids[1]',
    ],
    ['id=1&ids=1&ids=x', allOf({ id: 'integer' }, anyOf(Ids, All)), 'ids[1]'],
    ['f.ids=1&f.ids=x', anyOf({ f: lazy(() => Ids) }, { f: All }), 'f.ids[1]'],
    ['r[0].n=x', anyOf({ r: arrayOf({ n: 'integer' }) }, { r: arrayOf(All) }), 'r[0].n'],
    ['r[0].ids=x', { r: anyOf(arrayOf(Ids), arrayOf(All)) }, 'r[0].ids[0]'],
    ['r[a].ids=x', { r: anyOf(recordOf('string', Ids), recordOf('string', All)) }, 'r.a.ids[0]'],
    ['t=a&n=x', anyOf(loose({ t: 'string' }, 'integer'), { t: 'string', ...All }), 'n'],
    ['f[0]=x', { f: anyOf(All, arrayOf('integer')) }, 'f[0]'],
    ['n=x', anyOf(All, recordOf('string', 'integer')), 'n'],
    ['n=x', anyOf({ n: 'integer' }, { group: All }), 'n'],
    ['n=x', anyOf({ n: 'integer' }, { answer: nullable('boolean') }), 'n'],
    ['kind=a&n=x', anyOf({ kind: oneOf('a'), n: 'integer' }, { kind: oneOf('b') }, All), 'n'],
    ['kind=c', anyOf({ kind: oneOf('a') }, { kind: oneOf('b') }, All), 'kind'],
    ['n=1', anyOf({ kind: oneOf('a'), n: 'integer' }, { kind: oneOf('b') }, All), 'kind'],
  ])('does not hide the mistake in %s behind what was not sent (%#)', (query, rule, path) => {
    expect(pathsOf(form(rule, query))).toEqual([path]);
  });

  it('takes the first alternative where no other has more keys that are filled in', () => {
    expect(form(anyOf(Ids, All), '')).toEqual({ ids: [] });
    expect(form(anyOf({ n: 'integer' }, All), 'n=')).toEqual({ all: false });
    expect(form(anyOf({ n: 'integer' }, { q: 'string', ...All }), 'n=x&q=a')).toEqual({ q: 'a', all: false });
  });

  it('takes the container whose items name the keys that were sent', () => {
    expect(form({ r: anyOf(arrayOf(Ids), arrayOf(All)) }, 'r[0].all=on')).toEqual({ r: [{ all: true }] });
    const Records = anyOf(recordOf('string', Ids), recordOf('string', All));
    expect(form(Records, 'a.all=on')).toEqual({ a: { all: true } });
    expect(form(anyOf(All, loose({}, 'integer')), 'n=1')).toEqual({ n: 1 });
    expect(form(anyOf(All, loose({ n: 'integer' })), 'token=x')).toEqual({ all: false });
  });

  it('goes by its tag, though that is a box', () => {
    const Gift = anyOf({ gift: oneOf(true), note: 'string' }, { gift: withDefault(oneOf(false), false) });
    expect(form(Gift, 'note=x')).toEqual({ gift: false });
    const Tagged = anyOf({ kind: oneOf(1.5), n: 'integer' }, { kind: oneOf(2), ...All });
    expect(form(Tagged, 'kind=２&n=1')).toEqual({ kind: 2, all: false });
    expect(form(Tagged, 'kind=1,5&n=1')).toEqual({ kind: 1.5, n: 1 });
  });
});

describe('a typed number', () => {
  const codeOf = (rule, a, options = FORM) => parser(schema({ a: rule }), options).safeParse({ a }).issues?.[0].code;

  it.each([
    ['3,5', 'number', 3.5],
    [' 1234,56 ', 'number', 1234.56],
    ['－３，５', 'number', -3.5],
    ['３．５', 'number', 3.5],
    ['１２', 'bigint', 12n],
    ['3,5', 'string | number', '3,5'],
    ['3,5 €', transform('string', (text) => text.replace('€', ''), 'number'), 3.5],
  ])('%j is read under %s', (a, rule, value) => {
    expect(form({ a: rule }, { a })).toEqual({ a: value });
  });

  it.each([
    ['1,000', 'numberForm'],
    ['1.000,5', 'numberForm'],
    ['1,2,3', 'numberForm'],
    ['3,', 'numberForm'],
    ['１，０００', 'numberForm'],
    ['２５．０００', 'ambiguousNumber'],
    ['９００７１９９２５４７４０９９３', 'inexact'],
    ['3,5', 'integer'],
    ['²', 'integer'],
  ])('%j is no integer, with the code %s', (a, code) => {
    expect(codeOf('integer', a)).toBe(code);
  });

  it('is not read from text', () => {
    expect(['3,5', '３'].map((a) => codeOf('number', a, TEXT))).toEqual(['numberForm', 'numberForm']);
  });
});

describe('JSON Schema', () => {
  it.each([
    ['boolean', true],
    [nullable('boolean'), true],
    [lazy(() => 'boolean'), true],
    [oneOf(true), false],
    [withDefault(oneOf(true), true), false],
    [arrayOf('string'), true],
    [nullable(arrayOf('string')), true],
    [withDefault(allOf('non-empty array', arrayOf('string')), ['a']), false],
    [Days, true],
    [tupleOf('string', 'boolean'), false],
    [Row, true],
    [ByIdsOrAll, true],
    [{ note: optional('string') }, true],
    [Address, false],
    [nullable('integer'), false],
  ])('requires a field just where the parser does (%#)', (a, mayBeMissing) => {
    const Form = parser(schema({ a }), FORM);
    expect([Form.safeParse({}).success, !toJsonSchema(Form).required]).toEqual([mayBeMissing, mayBeMissing]);
  });

  it('shows no default that a missing key would not get', () => {
    const Form = parser(schema({ box: withDefault('boolean', true), n: withDefault('integer', 1) }), FORM);
    expect(toJsonSchema(Form).properties).toEqual({ box: { type: 'boolean' }, n: { type: 'integer', default: 1 } });
  });
});

it.each([
  [{ b: { c: 'integer' } }, 'a[b]=1&a[b][c]=2'],
  [arrayOf('integer'), 'a[]=1&a[0]=2'],
  [arrayOf('boolean'), 'a[2000]=on'],
])("words a fault in the keys by the rule's message (%#)", (rule, query) => {
  const messages = (a) =>
    parser(schema({ a }), FORM)
      .safeParse(new URLSearchParams(query))
      .issues.map(({ message }) => message);
  expect(messages(optional(message(rule, 'Wrong')))).toEqual(['Wrong']);
  expect(messages(lazy(() => message(rule, ({ code }) => code)))).toEqual([
    expect.stringMatching(/^(keyConflict|tooManyGaps)$/),
  ]);
});
