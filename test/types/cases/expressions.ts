import { isit, registry } from 'typekit';
import extendIsit from 'typekit/isit/x';
import { expectType, some } from './expect.js';

export function alternatives(a: string | number | null, b: unknown) {
  if (isit('string | nil', a)) expectType(a).is<string | null>();
  else expectType(a).is<number>();
  if (isit('string|nil', b)) expectType(b).is<string | null | undefined>();
  if (isit(' string\t|\n nil ', a)) expectType(a).is<string | null>();
  if (isit('non-empty string | nil', a)) expectType(a).fits<string | null>();
  else expectType(a).is<string | number>();
}

export function conjunctions(a: string | number, b: unknown, c: readonly string[] | string, d: 'a' | 'b' | undefined) {
  if (isit('non-empty string', a)) expectType(a).fits<string>();
  else expectType(a).is<string | number>();
  if (isit('non-empty string', b)) expectType(b).fits<string>();
  if (isit('array', c)) expectType(c).is<readonly string[]>();
  else expectType(c).is<string>();
  if (isit('non-empty array', c)) expectType(c).fits<readonly string[]>();
  else expectType(c).is<readonly string[] | string>();
  if (isit('non-empty string | undefined', d)) expectType(d).mayBe<'a' | 'b' | undefined>();
  if (isit('map', b)) expectType(b).is<Map<unknown, unknown>>();
}

export function negations(a: string | undefined, b: string[] | { id: 1 }, c: string | number) {
  if (isit('non-nil', a)) expectType(a).is<string>();
  else expectType(a).is<undefined>();
  if (isit('!!string', a)) expectType(a).is<string>();
  if (isit('non-array object', b)) expectType(b).fits<{ id: 1 }>();
  if (isit('!odd', c)) expectType(c).mayBe<string | number>();
  else expectType(c).mayBe<number>();
}

export function nothingKnown(a: string | null, text: string, either: 'string' | 'null') {
  if (isit(text, a)) expectType(a).is<string | null>();
  else expectType(a).is<string | null>();
  if (isit('non-empty', a)) expectType(a).is<string | null>();
  else expectType(a).is<string | null>();
  if (!isit('MyClass', a)) expectType(a).is<string | null>();
  if (!isit(either, a)) expectType(a).is<string | null>();
  if (!isit(['non-empty', 'string'], a)) expectType(a).is<string | null>();
}

export function dialect(a: string | number, b: number | Date) {
  if (isit('positive integer', b)) expectType(b).fits<number>();
  if (isit('positive integer', a)) expectType(a).mayBe<string | number>();
  if (registry.compile('positive integer')(a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
}

export function curried(a: string | number) {
  if (isit('string')(a)) expectType(a).is<string>();
  else expectType(a).is<number>();
  expectType(some<(string | number)[]>().filter(isit('non-empty string'))).fits<string[]>();
  expectType(isit(some<string>())).is<(value: unknown) => boolean>();
}

export function extended(a: string | number) {
  const mine = extendIsit({ zero: (value): value is number => value === 0 });
  if (mine('zero', a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
  const loose = extendIsit({ string: () => true });
  if (loose.stringish(a)) expectType(a).is<string | number>();
}

export function genericCallers<T>(a: T, b: T | undefined, c: T) {
  if (isit('non-empty string', a)) a.toUpperCase();
  if (isit('non-nil', b)) expectType<T>(b);
  isit.assert.string(c);
  c.toUpperCase();
}
