import * as t from 'typekit';
import { createKit, isit, registry, schema, typeFilter, type Check, type Handler } from 'typekit';
import extendIsit from 'typekit/isit/x';
import { expectType, some } from '../cases/expect.js';

declare global {
  interface TypekitOptions {
    strictWords: true;
  }
  interface TypekitPredicates {
    divisibleBy: (value: unknown, divisor: number) => value is number;
  }
}

export function validWords(a: string | number, text: string, max: number, handler: Handler) {
  if (isit('string', a)) expectType(a).is<string>();
  else expectType(a).is<number>();
  isit('non-empty MyClass | int', a);
  isit(['non-empty', 'string']);
  isit(text, a);
  isit([text], a);
  registry.compile(`divisibleBy(3, "more") atMost(${max})`);
  expectType(schema({ text, n: 'divisibleBy(3)', zip: /\d/, any: (value) => value }).assert(a).n).is<number>();
  expectType(t.anyOf(some<boolean>() ? schema('string') : schema('null'), (value) => value === 1).issues(a)).is<
    t.Issue[]
  >();
  expectType(typeFilter(a, { string: (value) => value.length, MyClass: () => 0, other: () => 0 })).is<number>();
  typeFilter(a, { class: { Map: () => 0 }, [text]: () => 0 });
  typeFilter(a, handler);
  typeFilter(a, [(value) => value, typeFilter.call]);
  createKit({ slug: (value) => value }).isit('slug', a);
  extendIsit({ slug: (value) => value })('slug', a);
}

export function generic<T, C extends Check<unknown>, E extends string>(data: Check<T>, check: C, text: E): T {
  isit(text, data);
  t.arrayOf(t.optional(check));
  return schema({ data, check, text, id: 'integer' }).assert(0).data;
}

export function misspeltWords(a: unknown) {
  // @ts-expect-error -- misspelt
  isit('string interger', a);
  // @ts-expect-error -- misspelt
  isit('interger');
  // @ts-expect-error -- misspelt
  isit(['string', 'interger'], a);
  // @ts-expect-error -- misspelt
  isit(['interger']);
  // @ts-expect-error -- one of the two is misspelt
  isit(some<'string' | 'interger'>(), a);
  // @ts-expect-error -- a class name is no word here
  registry.compile('Date');
  // @ts-expect-error -- isit's word is not a schema's
  schema({ nested: { n: 'int' } });
  // @ts-expect-error -- misspelt
  typeFilter(a, { strnig: () => 0 });
  // @ts-expect-error -- misspelt
  typeFilter(a, { class: { 'valdiDate | map': () => 0 } });
  // @ts-expect-error -- a class name is valid only as a whole key
  typeFilter(a, { 'Map | nil': () => 0 });
  // @ts-expect-error -- misspelt
  typeFilter.matcher({ strnig: () => 0 });
  // @ts-expect-error -- a kit sees no global word
  createKit().schema('divisibleBy(3)');
}
