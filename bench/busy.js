import { createRequire } from 'node:module';
import { deepEqual } from 'fast-equals';
import * as t from 'typekit';
import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import * as v from 'valibot';
import { z } from 'zod';
import { mixedValues, range } from './inputs.js';

const require = createRequire(import.meta.url);
const [theirIsit, theirFilter] = ['isit', 'type-filter'].map((name) => require(name));

/**
 * Makes the process like a large program's: 50 definitions, 500 expressions, 100 schemas and tables of different
 * shapes with their parsers, compiled forms and matchers, and every fluent method, all in use.
 * The peers get the same work where they can do it.
 */
export function makeBusy() {
  const defined = range(50, (index) => `word${index}`);
  defined.forEach((name, index) => t.define(name, (value) => value === index));
  const words = ['string', 'number', 'array', 'empty', 'integer', 'positive', 'nil', 'map', 'date', 'boolean'];
  const uses = range(500, (index) => {
    const expression = `${index % 3 ? '' : 'non-'}${words[index % 10]} ${defined[Math.floor(index / 10)]}`;
    const curried = t.isit(expression);
    return (value) => [t.isit(expression, value), curried(value), theirIsit(expression, value)];
  });
  const warmUps = [];
  for (const index of range(100, Number)) {
    const shape = (text, list, nest) => ({
      [`a${index}`]: text,
      [`b${index}`]: list,
      [`c${index}`]: nest({ [`d${index}`]: text }),
    });
    const [data, copy] = [1, 2].map(() => shape('a', ['b'], Object));
    const check = t.schema(
      shape(index % 2 ? 'non-empty string' : 'string', t.arrayOf(`string | ${defined[index % 50]}`), Object),
    );
    const valibot = v.object(shape(v.string(), v.array(v.string()), v.object));
    const zod = z.object(shape(z.string(), z.array(z.string()), z.object));
    const table = { [`Class${index}`]: () => 1, [words[index % 10]]: () => 2, other: () => 3 };
    const [compiled, { safeParse }, matcher] = [compile(check), parser(check), t.typeFilter.matcher(table)];
    const compiledZod = z.compile(zod);
    warmUps.push(() => [check(data), safeParse(data), compiledZod.safeParse(data), zod.safeParse(data)]);
    uses.push((value) => [
      compiled(data),
      compiled(value),
      z.validate(compiledZod, data),
      safeParse(data),
      v.safeParse(valibot, data),
      check['~standard'].validate(value),
      valibot['~standard'].validate(value),
      zod['~standard'].validate(value),
      matcher(value),
      check(data),
      check(value),
      v.is(valibot, data),
      z.validate(zod, data),
      zod.safeParse(data),
      t.typeFilter(value, table),
      theirFilter(value, table),
      t.deepEqual(data, copy),
      deepEqual(data, copy),
    ]);
  }
  for (const word of [...defined, ...words].filter((word) => word !== 'empty')) {
    uses.push((value) => [
      t.is(value)[word](),
      t.is(value).not[word](),
      t.isx(value)[word](),
      t.isx(value).not[word](),
      t.pwn.not[word](value),
    ]);
  }
  // A server's schemas are hot.
  for (const warmUp of warmUps) for (let call = 0; call < 12_000; call++) warmUp();
  for (let round = 0; round < 20; round++) for (const use of uses) mixedValues.forEach(use);
}
