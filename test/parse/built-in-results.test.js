import { allOf, anyOf, arrayOf, exact, oneOf, optional, refine, transform } from 'typekit';
import { describe, expect, it } from 'vitest';
import { WAYS } from './every-way.js';
import { problems } from './helpers.js';

const secret = (Base) =>
  class extends Base {
    id = 1;
    token = 'secret';
  };
const HttpError = secret(Error);
const ID = { id: 'integer' };
const REFUSE = { unknownKeys: 'refuse' };
const url = new URL('https://example.com');

describe.each(WAYS)('a built-in that a transform gives, %s', (_way, parse) => {
  const given = (value, rule, options) =>
    parse(
      transform('nil', () => value, rule),
      null,
      options,
    );

  it.each([
    ['an Error subclass', new HttpError()],
    ['a Map subclass', new (secret(Map))()],
    ['a URL subclass', new (secret(URL))(url)],
    ['an Error with keys', Object.assign(new Error(), { id: 1, token: 'secret' })],
    ['a Date with keys', Object.assign(new Date(), { id: 1, token: 'secret' })],
  ])('is built as a plain object if it is %s', async (_name, value) => {
    expect(await given(value, ID)).toStrictEqual({ id: 1 });
    expect(await given([value], arrayOf(ID))).toStrictEqual([{ id: 1 }]);
    expect(await given(value, ID, { unknownKeys: 'keep' })).toStrictEqual({ id: 1, token: 'secret' });
    expect(await given(value, ID, REFUSE)).toEqual(problems('token: expected no such key, got string'));
  });

  it.each([
    allOf('object', ID),
    allOf(
      'object',
      refine(ID, () => true),
    ),
    exact(ID),
    anyOf('nil', { id: oneOf(1) }, { id: oneOf(2) }),
    anyOf(ID, { token: 'string' }),
    allOf({ token: optional('string') }, anyOf(ID, { other: 'string' })),
    { id: transform('integer', String) },
  ])("is parsed as an instance of the user's own class is: %#", async (rule) => {
    for (const options of [{}, REFUSE])
      expect(await given(new HttpError(), rule, options)).toStrictEqual(
        await given(new (secret(Object))(), rule, options),
      );
  });

  it.each([anyOf({ other: 'string' }, ID), anyOf(ID, { other: 'string' })])(
    'has its keys refused by a union: %#',
    async (rule) => {
      expect(await given(new HttpError(), rule)).toStrictEqual({ id: 1 });
      expect(await given(new HttpError(), rule, REFUSE)).toEqual(problems('token: expected no such key, got string'));
    },
  );

  it('gives the fields that are no keys of its own', async () => {
    expect(await given(new HttpError('Gone'), { message: 'string' })).toStrictEqual({ message: 'Gone' });
    expect(await given(url, { port: transform('string', Number) })).toStrictEqual({ port: 0 });
  });

  it('is handed on if its class is named', async () => {
    const error = new HttpError();
    for (const rule of [allOf(HttpError, ID), allOf('error', ID), anyOf(allOf(HttpError, ID), { other: 'string' })])
      expect(await given(error, rule, REFUSE)).toBe(error);
  });

  it.each([
    [url, { protocol: 'string' }],
    [url, anyOf({ protocol: 'string' }, { id: transform('string', Number) })],
    [new Date(), { getTime: 'function' }],
    [new Error('Gone'), { message: 'string' }],
    [new Uint8Array(2), { length: 'integer' }],
    [Buffer.from('ab'), { length: 'integer' }],
  ])('is handed on if it holds nothing of the program: %#', async (value, rule) => {
    expect(await given(value, rule, REFUSE)).toBe(value);
  });

  it('is refused if it shows none of the fields', async () => {
    class Cache extends Map {}
    expect(await given(new Cache(), { id: optional('integer') })).toEqual(problems(': expected object, got Cache'));
  });
});
