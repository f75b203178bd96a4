import * as t from 'typekit';
import { isString } from 'typekit/predicates';
import { expectType, some } from './expect.js';

export function exactGuards(a: string | number, b: unknown, c: Date | string | null) {
  if (isString(a)) expectType(a).is<string>();
  else expectType(a).is<number>();
  if (isString(b)) expectType(b).is<string>();
  else expectType(b).is<unknown>();
  if (t.isDate(c)) expectType(c).is<Date>();
  else expectType(c).is<string | null>();
  if (t.isNil(c)) expectType(c).is<null>();
  else expectType(c).is<Date | string>();
  expectType(some<(string | null)[]>().filter(t.isNotNil)).is<string[]>();
}

interface Readable {
  pipe<Target extends { write(chunk: string): boolean }>(target: Target): Target;
  on(event: 'end', listener: () => void): this;
  destroy(): this;
}

export function streams(body: string | Readable | Uint8Array) {
  if (t.isNodeStream(body)) expectType(body.destroy()).is<Readable>();
  else expectType(body).is<string | Uint8Array>();
}

export function partialGuards(a: string | number, b: unknown, c: Date | string, d: (() => void) | string[]) {
  if (t.isInteger(a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
  if (t.isNumber(a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
  if (t.isInteger(b)) expectType(b).fits<number>();
  else expectType(b).is<unknown>();
  if (t.isValidDate(c)) expectType(c).fits<Date>();
  else expectType(c).is<Date | string>();
  if (!t.isObject(d)) expectType(d).mayBe<() => void>();
  expectType(some<(string | number)[]>().filter(t.isOdd)).fits<number[]>();
}

export function guardsInsideGuards(a: number) {
  if (t.isInteger(a) && !t.isOdd(a)) expectType(a).fits<number>();
  if (t.isInRange(a, 1, 9) && !t.isInRange(a, 1, 3)) expectType(a).fits<number>();
}

export function readonlyCollections(
  a: readonly string[] | string,
  b: unknown,
  c: ReadonlyMap<string, 1> | string,
  d: string[] | null,
) {
  if (t.isArray(a)) expectType(a).is<readonly string[]>();
  else expectType(a).is<string>();
  if (t.isArray(b)) expectType(b).is<unknown[]>();
  if (t.isMap(c)) expectType(c).is<ReadonlyMap<string, 1>>();
  else expectType(c).is<string>();
  if (t.isArray(d)) expectType(d).is<string[]>();
  else expectType(d).is<null>();
  if (t.isNonEmptyArray(a)) expectType(a).fits<readonly string[]>();
  else expectType(a).is<readonly string[] | string>();
}

export function emptiness(a: string[]) {
  if (t.isEmpty(a)) expectType(a).is<string[]>();
  else expectType(a).is<string[]>();
}

export function noMemberIsDropped(a: 'a' | { id: 1 } | 0 | undefined, b: { id: 1 } | string) {
  if (t.isTruthy(a)) expectType(a).mayBe<'a' | { id: 1 }>();
  else expectType(a).mayBe<0 | undefined>();
  if (t.isFalsy(a)) expectType(a).mayBe<0 | undefined>();
  if (t.isJsonValue(b)) expectType(b).mayBe<{ id: 1 } | string>();
  else expectType(b).is<{ id: 1 } | string>();
}

enum Level {
  Low,
  High,
}

export function parameters(a: unknown, error: Error, weak: Map<object, 1> | WeakMap<object, 1>) {
  if (t.isInstanceOf(a, Date)) expectType(a).fits<Date>();
  if (t.hasKey(a, 'id')) expectType(a.id).is<unknown>();
  if (t.hasKeys(a, ['x', 'y'])) expectType([a.x, a.y]).is<unknown[]>();
  if (t.isEnumCase(a, Level)) expectType(a).fits<Level>();
  // The compiler cannot tell these classes apart, so an exact guard would leave nothing.
  if (!t.isInstanceOf(error, TypeError)) expectType(error).is<Error>();
  if (!t.isWeakMap(weak)) expectType(weak).mayBe<Map<object, 1>>();
  // @ts-expect-error -- a bound is a number
  t.isInRange(a, '1', 9);
}

export function genericCallers<T>(a: T | T[], b: T) {
  if (t.isInRange(b, 1, 2)) b.toFixed();
  if (t.isx.not.nil(b)) return [b];
  return t.isArray(a) ? a.length : 0;
}

export function platformClasses(a: unknown) {
  if (t.isURL(a)) expectType(a).fits<object>();
  if (t.isBuffer(a)) expectType(a).fits<Uint8Array>();
}
