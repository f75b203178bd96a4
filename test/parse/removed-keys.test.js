import { allOf, anyOf, decode, lazy, message, optional, recordOf, refine, refineAsync, transform } from 'typekit';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { WAYS } from './every-way.js';
import { TEXT } from './helpers.js';

const trim = transform('string', (text) => text.trim());
const remove = transform('string', () => undefined);
const X = { x: 'string' };
const REFUSE = { unknownKeys: 'refuse' };

const WRAPPERS = [
  ['nothing', (union) => union],
  ['message', (union) => message(union, 'm')],
  ['lazy', (union) => lazy(() => union)],
  ['allOf', (union) => allOf({ base: optional('string') }, union)],
  ['refine', (union) => refine(union, () => true)],
];

describe.each(WAYS)('a later key, %s', (_way, parse) => {
  describe.each(WRAPPERS)('after a union inside %s', (_name, wrap) => {
    it.each([
      [{ a: trim }, 1],
      [{ a: z.string() }, 1],
      [{ a: remove, missing: 'string' }, 'text'],
      [{ a: decode('string', JSON.parse) }, '{'],
      [{ a: trim, x: decode('string', JSON.parse) }, 'text'],
      [refine({ a: trim }, () => false), 'text'],
      [{ a: refineAsync(trim, async () => false) }, 'text'],
    ])('is added though a loser would have transformed it: %#', async (loser, a) => {
      for (const inner of [anyOf(loser, X), anyOf(X, loser)])
        for (const options of [{}, REFUSE])
          expect(await parse(anyOf(wrap(inner), { a: 'defined' }), { x: '', a }, options)).toEqual({ x: '', a });
    });

    it.each([remove, decode('string', () => undefined), z.string().transform(() => undefined)])(
      'never comes back once it is removed: %#',
      async (rule) => {
        for (const inner of [anyOf({ a: rule }, X), anyOf(X, { a: rule })])
          for (const options of [{}, REFUSE, TEXT]) {
            const result = await parse(anyOf(wrap(inner), { a: 'string' }), { x: 'x', a: 'secret' }, options);
            expect(result).toStrictEqual({ x: 'x' });
          }
      },
    );

    it('is added though a loser would have read it as blank', async () => {
      const Union = anyOf(wrap(anyOf({ a: 'integer' }, X)), { a: 'string' });
      expect(await parse(Union, { x: 'x', a: '' }, TEXT)).toEqual({ x: 'x', a: '' });
    });
  });

  it('stays out only if a record that renames it has passed', async () => {
    const upper = transform('string', (text) => text.toUpperCase());
    const Union = anyOf(message(anyOf(recordOf(upper, 'string'), X), 'm'), { a: 'defined' });
    expect(await parse(Union, { x: '', a: 1 })).toEqual({ x: '', a: 1 });
    expect(await parse(Union, { a: 'text' })).toEqual({ A: 'text' });
  });

  it('is added where two unions are joined', async () => {
    const Both = allOf(anyOf(X, { a: 'integer' }), anyOf({ y: 'string' }, { a: trim }));
    expect(await parse(Both, { x: '', y: '', a: 1 }, REFUSE)).toEqual({ x: '', y: '', a: 1 });
  });
});
