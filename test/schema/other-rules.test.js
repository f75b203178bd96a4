import { type } from 'arktype';
import { anyOf, createKit, isx, message, not, schema } from 'typekit';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { foreign } from '../support/realms.js';
import { expectRefusal, expectVerdicts, messagesOf } from '../support/verdicts.js';

describe('a RegExp', () => {
  it('passes a string that matches, each time that it is asked', () => {
    for (const pattern of [/^a/, /a/g, /a/y, foreign('/a/'), Object.freeze(/a/), Object.freeze(/a/g)]) {
      expectVerdicts(schema(pattern), ['ab', 'ab'], ['b', ['a'], Object('a')]);
    }
  });

  it('stays a literal in isx.match', () => {
    expect([isx.match({ a: 'a' }, { a: /a/ }).valid, isx.match({ a: /a/ }, { a: /a/ }).valid]).toEqual([false, true]);
  });
});

describe.each([
  ['zod', z.object({ tags: z.array(z.string()) }), z.string()],
  ['valibot', v.object({ tags: v.array(v.string()) }), v.string()],
  ['arktype', type({ tags: 'string[]' }), type('string')],
])('a schema of %s', (vendor, Post, Text) => {
  const bad = { tags: ['a', 1, null] };
  const theirs = [...Post['~standard'].validate(bad).issues].map((issue) => issue.message);
  const expected = `a value that passes its ${vendor} schema`;

  it('is a rule, with its own issues', () => {
    expectVerdicts(schema(Post), [{ tags: [] }], [bad, null]);
    expect(schema({ post: Post }).issues({ post: bad })).toEqual([
      {
        path: ['post', 'tags', 1],
        code: 'standard',
        params: [],
        expected,
        received: 'number',
        message: `post.tags[1]: ${theirs[0]}`,
      },
      {
        path: ['post', 'tags', 2],
        code: 'standard',
        params: [],
        expected,
        received: 'null',
        message: `post.tags[2]: ${theirs[1]}`,
      },
    ]);
    expectVerdicts(not(Post), [bad], [{ tags: [] }]);
    expect(
      messagesOf(
        message(Post, ({ code }) => code),
        bad,
      ),
    ).toEqual(['tags[1]: standard', 'tags[2]: standard']);
  });

  it('is a word', () => {
    const kit = createKit({ post: Post });
    const messages = [`tags[1]: ${theirs[0]}`, `tags[2]: ${theirs[1]}`];
    expect(messagesOf(kit.registry.get('post'), bad)).toEqual(messages);
    expect(messagesOf(kit.schema('post'), bad)).toEqual(messages);
  });

  it('is the closest alternative only for a value of its shape', () => {
    expect(anyOf('nil', Post).issues(bad)).toHaveLength(2);
    expect(messagesOf(anyOf(Text, { a: 'string' }), {})).toEqual(['a: expected string, got undefined']);
  });
});

describe('a Standard Schema', () => {
  const answering = (result) => ({ '~standard': { version: 1, vendor: 'some', validate: () => result() } });

  it('must answer at once', () => {
    const text = "schema returned a promise, so it is async or it threw: use a parser's parseAsync";
    expectRefusal(() => schema(z.string().refine(async () => true))('a'), `The zod ${text}`);
    expectRefusal(() => schema(answering(() => Promise.reject(new Error('late'))))('a'), `The some ${text}`);
  });

  it('fails with an issue even if it lists none', () => {
    const silent = answering(() => ({ issues: [] }));
    for (const check of [schema(silent), createKit().define('silent', silent)]) {
      expect(check.issues(1)).toMatchObject([{ path: [], received: 'number' }]);
    }
  });

  it('is held to the limit of issues', () => {
    const many = answering(() => ({ issues: Array(500).fill({ message: 'no' }) }));
    for (const check of [schema(many), createKit().define('many', many)]) {
      expect(messagesOf(check, 1).slice(99)).toEqual(['no', 'more issues follow: at most 100 are listed']);
    }
  });

  it('gives exactly 100 issues as they are', () => {
    const hundred = answering(() => ({ issues: Array(100).fill({ message: 'no' }) }));
    expect(messagesOf(createKit().define('hundred', hundred), 1)).toEqual(Array(100).fill('no'));
  });

  it('is not confused with a field of that name, nor with a copy of a check', () => {
    expectVerdicts(schema({ '~standard': { version: 'odd' } }), [{ '~standard': { version: 1 } }], [{}]);
    expect(schema(Object.assign((value) => value === 1, schema('string')))(1)).toBe(true);
  });
});

it('names a class and a predicate that have no name', () => {
  expect(messagesOf(schema(class {}), 1)).toEqual(['expected an instance of a class, got number']);
  expect(
    messagesOf(
      schema(() => false),
      1,
    ),
  ).toEqual(['expected a value that passes its predicate, got number']);
});

it("does not fill an optional parameter of a user's word with the index from filter", () => {
  const { isx, schema } = createKit({ small: (value, limit = 10) => value < limit });
  expect([5, 50].filter(schema(isx.small))).toEqual([5]);
});
