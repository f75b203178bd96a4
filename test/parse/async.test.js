import {
  allOf,
  anyOf,
  arrayOf,
  fallback,
  lazy,
  message,
  not,
  oneOf,
  optional,
  recordOf,
  refine,
  refineAsync,
  schema,
  transform,
} from 'typekit';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { TEXT } from './helpers.js';

const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));
const isFree = async (name) => name !== 'taken';
const Name = refineAsync('string', isFree, { message: 'Taken' });

async function resultOf(rule, input, options) {
  const { success, value, issues } = await parser(schema(rule), options).safeParseAsync(input);
  return success ? value : issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
}

describe('refineAsync', () => {
  it('gets the parsed value once, never a failed one, and runs beside other failures', async () => {
    const test = vi.fn(async (n) => (await pause(n), false));
    const Slow = refineAsync('integer', test, { message: 'No' });
    expect(await resultOf({ a: Slow, b: Slow, c: 'nil', d: Slow }, { a: '9', b: 'x', c: 1, d: '1' }, TEXT)).toEqual([
      'a: No',
      'b: expected integer, got string',
      'c: expected nil, got number',
      'd: No',
    ]);
    expect(test.mock.calls).toEqual([[9], [1]]);
  });

  it.each([
    [{ a: arrayOf(optional(Name)) }, (name) => ({ a: ['x', name] }), 'a.1'],
    [recordOf('string', Name), (name) => ({ a: name, b: 'x' }), 'a'],
    [anyOf({ kind: oneOf('a'), name: Name }, { kind: oneOf('b') }), (name) => ({ kind: 'a', name }), 'name'],
    [anyOf({ name: Name }, 'null'), (name) => ({ name }), 'name'],
    [allOf({ name: Name }, { n: 'number' }), (name) => ({ name, n: 1 }), 'name'],
    [lazy(() => ({ name: Name })), (name) => ({ name }), 'name'],
    [transform('string', String, Name), (name) => name, ''],
  ])('stands at any depth (%#)', async (rule, inputWith, path) => {
    expect(await resultOf(rule, inputWith('free'))).toEqual(inputWith('free'));
    expect(await resultOf(rule, inputWith('taken'))).toEqual([`${path}: Taken`]);
  });

  it('comes before an outer transform, refinement, alternative or fallback', async () => {
    const outer = vi.fn(() => true);
    expect(await resultOf(transform({ a: Name }, outer), { a: 'taken' })).toEqual(['a: Taken']);
    expect(await resultOf(refine(Name, outer), 'taken')).toEqual([': Taken']);
    expect(outer).not.toHaveBeenCalled();
    expect(
      await resultOf(
        anyOf(
          Name,
          transform('string', () => 2),
        ),
        'taken',
      ),
    ).toBe(2);
    expect(await resultOf(arrayOf(fallback(Name, '?')), Array(300).fill('taken'))).toEqual(Array(300).fill('?'));
  });

  it('runs once the fields that it needs have parsed', async () => {
    const Rule = refineAsync({ name: 'string', n: 'number' }, ({ name }) => isFree(name), {
      needs: ['name'],
      path: 'name',
      message: 'Taken',
    });
    expect(await resultOf(Rule, { name: 'taken' })).toEqual(['n: expected number, got undefined', 'name: Taken']);
  });

  it('runs at most 16 tests at a time, and starts none after the limit on issues', async () => {
    let [running, most, calls] = [0, 0, 0];
    const test = async (passes) => {
      calls++;
      most = Math.max(most, ++running);
      await pause();
      running--;
      return passes;
    };
    const Rows = arrayOf(arrayOf(refineAsync('boolean', test)));
    expect(await resultOf(Rows, Array(10).fill(Array(10).fill(true)))).toHaveLength(10);
    expect([most, calls]).toEqual([16, 100]);
    const issues = await resultOf(Rows, Array(100).fill(Array(50).fill(false)));
    expect([issues.length, issues[99], issues[100]]).toEqual([
      101,
      expect.stringMatching(/^1.49:/),
      expect.stringMatching('more issues'),
    ]);
    expect(calls - 100).toBeLessThanOrEqual(101 + 15);
  });

  it('lists as many issues as a parse that cannot wait, however deep the first one lies', async () => {
    const rowsOf = (id) => ({ a: { b: arrayOf({ id }) } });
    const input = { a: { b: Array(101).fill({}) } };
    const issues = await resultOf(rowsOf(refineAsync('string', async () => true)), input);
    expect([issues.length, issues[100]]).toEqual([101, expect.stringMatching('more issues')]);
  });

  it("counts a joined member's message as one issue", async () => {
    const Row = allOf(message({ a: 'string', b: 'string' }, 'no'), { c: refineAsync('nil', async () => true) });
    expect(await resultOf(arrayOf(Row), Array(100).fill({}))).toHaveLength(100);
  });

  it('hands a rejection to the caller, and starts nothing more', async () => {
    const test = vi.fn(async () => {
      throw new Error('down');
    });
    await expect(resultOf(arrayOf(refineAsync('nil', test)), Array(99).fill(null))).rejects.toThrow('down');
    await expect(resultOf({ a: refineAsync('nil', test), b: transform('nil', JSON.parse) }, {})).rejects.toThrow(
      SyntaxError,
    );
    await pause(5);
    expect(test).toHaveBeenCalledTimes(17);
  });

  it('ends on a cycle, and takes an object that stands twice', async () => {
    const Node = schema({
      next: arrayOf(
        lazy(() =>
          anyOf(
            refineAsync({}, async () => false),
            Node,
          ),
        ),
      ),
    });
    const [leaf, cycle] = [{ next: [] }, { next: [] }];
    cycle.next.push(cycle, cycle);
    expect(await resultOf(Node, { next: [leaf, leaf] })).toEqual({ next: [leaf, leaf] });
    expect((await resultOf(Node, cycle))[0]).toMatch('cycle');
  });

  it('is a TypeError wherever nobody can wait', () => {
    const Signup = schema({ name: optional(Name) });
    for (const call of [Signup, parser(Signup).parse, parser(Signup).safeParse]) {
      expect(() => call({})).toThrow(TypeError);
      expect(() => call({})).toThrow('parseAsync');
    }
    expect(() => parser(not(Name))).toThrow('cannot stand under not');
  });
});

describe('the limit on issues', () => {
  const trim = transform('string', (text) => text.trim());
  const many = (count, item) => Array.from({ length: count }, () => item);
  const Strings = arrayOf('string');

  it.each([
    ['an alternative', anyOf({ sku: Name }, { note: 'string' }), { note: 'a' }],
    ["another library's schema", anyOf({ email: z.email(), name: trim }, { note: z.string() }), { note: 'a' }],
    ['a later alternative', anyOf({ note: 'string' }, { list: Strings }), { note: 'a', list: [1] }],
    ['a list that another alternative takes', anyOf(Strings, arrayOf('number')), many(150, 1)],
    ['a fallback', fallback({ list: Strings }, null), { list: [1, 2] }],
    ['a key that is a number', recordOf('integer', 'string'), { 7: 'a' }],
    ['the input side of a join', allOf(anyOf({ a: trim }, { note: 'string' }), 'object'), { note: 'a' }],
  ])('does not count a failure that is made good by %s', async (_name, Item, item) => {
    for (const options of [{}, TEXT]) {
      const { safeParseAsync } = parser(schema({ items: arrayOf(Item), last: Name }), options);
      expect((await safeParseAsync({ items: many(150, item), last: 'free' })).issues).toBeUndefined();
    }
  });

  it('counts the failures under one message as one', async () => {
    const fields = { list: message(Strings, 'Bad list'), name: Name };
    expect(await resultOf(fields, { list: many(150, 1), name: 'taken' })).toEqual(['list: Bad list', 'name: Taken']);
  });

  it('goes on to the next alternative when one has filled it', async () => {
    const fields = { list: arrayOf(Name), id: 'string' };
    const Rule = anyOf(refineAsync(fields, isFree, { needs: ['id'] }), { id: 'string' });
    expect(await resultOf(Rule, { list: many(101, 'taken'), id: 'a' })).toEqual({ id: 'a' });
  });

  it('stops the tests of a list of unions', async () => {
    const test = vi.fn(async () => false);
    await resultOf(arrayOf(anyOf(refineAsync('string', test), 'nil')), many(1000, 'a'));
    expect(test.mock.calls.length).toBeLessThan(150);
  });
});

it('lists the issues of every member of a join', async () => {
  expect(await resultOf(allOf({ a: Name }, { b: 'string' }), { a: 'taken' })).toEqual([
    'a: Taken',
    'b: expected string, got undefined',
  ]);
  expect(await resultOf(allOf(message({ a: Name }, 'No'), { b: 'string' }), { a: 'taken', b: '' })).toEqual([': No']);
});

it('tests the fields of an instance, and hands it on', async () => {
  const Upload = allOf('file', { name: Name });
  const file = new File([], 'free');
  expect(await resultOf(Upload, file)).toBe(file);
  expect(await resultOf(Upload, new File([], 'taken'))).toEqual(['name: Taken']);
  expect(await resultOf(Upload, new Date())).toEqual([': expected file, got Date']);
});

it('gives a promise from validate only if the parse had to wait', async () => {
  const { validate } = parser(schema({ name: optional(Name) }))['~standard'];
  expect(validate({})).toEqual({ value: {} });
  await expect(validate({ name: 'free' })).resolves.toEqual({ value: { name: 'free' } });
  await expect(parser(Name).parseAsync('taken')).rejects.toThrow('Taken');
});

it("waits for another library's schema, and passes its options on", async () => {
  expect(await resultOf({ a: yup.number().min(1), b: yup.string() }, { a: '2', b: 'x' })).toEqual({ a: 2, b: 'x' });
  expect(await resultOf({ a: yup.number().min(1, 'Small') }, { a: 0 })).toEqual(['a: Small']);
  const validate = vi.fn((value) => ({ value }));
  const options = { libraryOptions: { a: 1 } };
  parser(schema({ a: { '~standard': { version: 1, vendor: 'other', validate } } }))['~standard'].validate(
    { a: 1 },
    options,
  );
  expect(validate.mock.calls).toEqual([[1, options]]);
});
