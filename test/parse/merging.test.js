// The finer points of merging the members of an `allOf`.
import { allOf, annotate, anyOf, arrayOf, createKit, exact, fallback, lazy, loose, mapOf, message } from 'typekit';
import { nullable, optional, recordOf, refineAsync, setOf, transform, tupleOf, withDefault } from 'typekit';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { outcome, problems, TEXT } from './helpers.js';

const [KEEP, REFUSE] = [{ unknownKeys: 'keep' }, { unknownKeys: 'refuse' }];
const lower = transform('string', (text) => text.toLowerCase());
const [yes, no] = [async () => true, async () => false];

async function messagesOf(check, input, options) {
  const { issues = [] } = await parser(check, options).safeParseAsync(input);
  return issues.map(({ path, message }) => [...path, message].join(': '));
}

describe('containers', () => {
  it.each([
    [
      'an annotated object',
      [annotate({ a: lower }, { title: 'A' }), { b: 'number' }],
      { a: 'A', b: 1, c: 1 },
      { a: 'a', b: 1 },
    ],
    [
      'a lazy object and a plain one',
      [lazy(() => ({ a: lower })), { b: 'number' }],
      { a: 'A', b: 1 },
      { a: 'a', b: 1 },
    ],
    ['a short tuple and a longer one', [tupleOf(lower), tupleOf('string', withDefault('number', 1))], ['A'], ['a']],
    ['a rest and a tuple that ends', [loose(tupleOf(), lower), tupleOf('string')], ['A'], ['a']],
    [
      'a rest and an item of its own',
      [loose(tupleOf(optional('number')), lower), tupleOf(optional('number'), optional('string'))],
      [undefined, 'A'],
      [undefined, 'a'],
    ],
    ['two loose objects', [loose({}), loose({}, { a: lower })], { x: { a: 'A', b: 1 } }, { x: { a: 'a' } }],
    ['the class Object', [Object, { a: 'number' }], { a: 1, b: 1 }, { a: 1 }],
  ])('merge for %s', (_name, members, input, output) => {
    expect(outcome(allOf(...members), input)).toStrictEqual(output);
  });

  it.each([
    [[tupleOf(lower), loose(tupleOf(), 'string')], ['a', 'b'], 'expected array of length 1, got array'],
    [[tupleOf(lower), tupleOf('string', optional('string'))], ['a', 'b'], 'expected array of length 1, got array'],
    [[arrayOf(lower), arrayOf('string')], 1, 'expected array, got number'],
    [[arrayOf(lower), tupleOf('unknown')], [undefined], '[0]: expected string, got undefined'],
    [[exact({ a: lower }), { a: 'string' }], { a: '', c: 1 }, 'c: expected no such key, got number'],
    [[exact({ a: lower }), { b: 'number' }], 1, 'expected object, got number'],
    [[{ size: 'atMost(1)' }, setOf(lower)], new Set(['a', 'b']), 'size: expected atMost(1), got number'],
    [[mapOf(lower, 'nil'), { size: 'atLeast(1)' }], new Map(), 'size: expected atLeast(1), got number'],
    [[optional({ a: lower }), { b: 'nil' }], undefined, 'expected object, got undefined'],
    [[transform('string', Number), lazy(() => arrayOf('nil'))], 'a', 'expected array, got string'],
  ])('ask all that each member asks (%#)', (members, input, problem) => {
    expect(outcome(allOf(...members), input)).toEqual(problems(problem));
  });

  it('list all their issues together', () => {
    const Both = allOf(recordOf('string', 'number'), {
      a: 'defined',
      b: 'defined',
      c: optional(transform('number', String)),
    });
    expect(outcome(Both, { a: 'x' }).problems).toHaveLength(2);
    expect(outcome(allOf(arrayOf(lower), tupleOf('string', 'string')), [1, 2]).problems).toHaveLength(2);
  });

  it('give no rest a field whose key is a symbol', () => {
    const id = Symbol('id');
    expect(outcome(allOf({ [id]: 'number' }, recordOf('string', lower)), { [id]: 1 })).toEqual({ [id]: 1 });
  });

  it('have the issues of the check, if they convert nothing', () => {
    const Both = allOf({ a: 'string' }, { b: 'string' });
    expect(outcome(Both, {})).toEqual(problems('a: expected string, got undefined'));
    expect(outcome(Both, { a: '', b: '', c: 1 }, REFUSE)).toEqual(problems('c: expected no such key, got number'));
  });

  it("refuse no key that the base names inside a later alternative's field", () => {
    const Both = allOf({ a: { x: 'number' } }, anyOf({ b: 'number' }, { a: { y: optional('number') }, c: 'number' }));
    const input = { a: { x: 1 }, b: 2, c: 3 };
    expect(outcome(Both, input, REFUSE)).toEqual(input);
  });
});

describe('a test beside a container', () => {
  const isUpper = (list) => list.every((text) => text === text.toUpperCase());

  it.each([
    ['allOf', allOf('unique', isUpper)],
    ['a message', message(allOf('unique', isUpper), 'no')],
    ['an annotation', annotate(allOf('unique', 'maxLength(2)', isUpper), { title: 'A' })],
    ['a word', createKit({ shouted: allOf('unique', isUpper) }).schema('shouted')],
    ['a word of a function', allOf('unique', createKit({ upper: isUpper }).schema('upper'))],
  ])('asks the output only what is about members, inside %s', (_name, test) => {
    expect(outcome(allOf(test, arrayOf(lower)), ['A', 'B'])).toEqual(['a', 'b']);
    const Merging = allOf(test, arrayOf(transform('string', () => 'same')));
    expect(outcome(Merging, ['A', 'B']).problems).toHaveLength(1);
  });

  it.each([
    ['a transform', transform('array', () => []), ['a'], []],
    ['a text that becomes a number', z.coerce.number(), '7', 7],
    ['a list that becomes an object', z.array(z.string()).transform(() => ({})), ['a'], {}],
  ])('asks nothing about the members of what comes from %s', (_name, builder, input, output) => {
    expect(outcome(allOf('minLength(1)', builder), input)).toEqual(output);
  });

  const hide = transform('unknown', () => undefined);

  it.each([
    ['keys that are converted', recordOf(lower, 'number'), { A: 1 }],
    ['members that become one', setOf(anyOf(lower, { a: 'number' })), new Set(['A', 'a', { a: 1 }])],
    ['a field that a transform hides', { a: hide }, { a: 1 }],
    ['a field that one alternative hides', anyOf({ a: hide }, { a: 'number' }), { a: 1 }],
    ['a missing field that a transform gives', { a: transform(optional('string'), String) }, {}],
    ['a transformed field that falls back', { a: fallback(transform('string', Number), 0) }, { a: 1 }],
  ])('is not shown the output for %s', (_name, builder, input) => {
    const test = vi.fn(() => true);
    parser(allOf(test, builder)).parse(input);
    expect(test.mock.calls).toEqual([[input]]);
  });

  it.each([
    ["a Set's member", setOf({ a: 'number' }), new Set([{ a: 1, b: 2 }])],
    ['a key that holds undefined', { a: 'number' }, { a: 1, b: undefined }],
  ])('is shown the output where a key is dropped: %s', (_name, builder, input) => {
    const test = vi.fn(() => true);
    const output = parser(allOf(test, builder)).parse(input);
    expect(test.mock.calls).toEqual([[input], [output]]);
  });

  it.each([{}, TEXT, KEEP])('runs in its written order, and may rely on an earlier member, given %j', (options) => {
    const isLong = ({ a }) => a.length > 1;
    for (const a of ['string', lower]) {
      expect(outcome(allOf({ a }, isLong), {}, options)).toEqual(problems('a: expected string, got undefined'));
      expect(outcome(allOf({ a }, isLong), { a: 'a' }, options).problems).toHaveLength(1);
      expect(outcome(allOf('hasKey("b")', { a }), {}, options)).toEqual(problems('expected hasKey("b"), got object'));
    }
  });

  it.each([{}, TEXT])("leaves the container all its issues, those of a transform's result too, given %j", (options) => {
    const Both = allOf({ a: 'string', n: transform('string', Number, 'integer') }, 'object');
    expect(outcome(Both, { n: 'x' }, options).problems).toHaveLength(2);
  });

  it('gets text as it was read, with every key that was sent', () => {
    const test = vi.fn(() => true);
    outcome(allOf({ n: 'integer' }, test), { n: '1', other: 'x' }, TEXT);
    expect(test.mock.calls[0]).toEqual([{ n: 1, other: 'x' }]);
    const Small = { list: allOf(arrayOf('integer'), 'unique') };
    expect(outcome(allOf(Small, {}), new URLSearchParams('list=1&list=01'), TEXT).problems).toHaveLength(1);
  });
});

describe("a member's message", () => {
  it('is kept behind a word', () => {
    const { schema } = createKit({ named: message({ a: lower }, 'Name it') });
    expect(outcome(allOf(schema('named'), { b: 'nil' }), {})).toEqual(problems('Name it'));
  });

  it('is not given for a failure of the whole value that another member has', () => {
    const Both = allOf(message(nullable({ a: lower }), 'no'), { b: 'nil' });
    expect(outcome(Both, null)).toEqual(problems('expected object, got null'));
  });

  it('is given for a shared field only if its own rule fails there', async () => {
    const Both = allOf(message({ a: 'string' }, 'A text'), { a: 'minLength(2)', b: lower }, { c: 'number' });
    expect(await messagesOf(Both, { a: 'a', b: '', c: 1 }, REFUSE)).toEqual(['a: expected minLength(2), got string']);
    const Late = allOf({ a: 'string' }, message({ a: refineAsync('string', no) }, 'Taken'));
    expect(await messagesOf(Late, { a: 'a' })).toEqual(['Taken']);
  });

  it('lets the list of issues say that it is cut', async () => {
    const Both = allOf(recordOf('string', lower), message({ a: 'nil' }, 'no'));
    const input = Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`k${index}`, 1]));
    expect(await messagesOf(Both, input)).toHaveLength(101);
  });
});

it('runs an async test on the fields of an instance, whatever the options', async () => {
  class User {
    id = '1';
    hash = 'secret';
  }
  const user = new User();
  const { safeParseAsync } = parser(allOf(User, { id: refineAsync('string', yes) }), { ...TEXT, ...REFUSE });
  expect((await safeParseAsync(user)).value).toBe(user);
});
