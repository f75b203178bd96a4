import { is, isit, isx, pwn, registry } from 'typekit';
import { expectType, some } from './expect.js';

export function plainForms(a: string | number, b: readonly string[] | string) {
  if (isit.string(a)) expectType(a).is<string>();
  else expectType(a).is<number>();
  if (is.string(a)) expectType(a).is<string>();
  else expectType(a).is<number>();
  if (isx.integer(a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
  if (pwn.array(b)) expectType(b).is<readonly string[]>();
  else expectType(b).is<string>();
  if (is.array(b)) expectType(b).is<readonly string[]>();
  else expectType(b).is<string>();
  expectType(some<(string | number)[]>().filter(is.string)).is<string[]>();
}

export function negatedForms(a: string | number, b: readonly string[] | string, c: object | string, d: any) {
  if (isx.not.string(a)) expectType(a).is<number>();
  else expectType(a).is<string>();
  if (isx.not.integer(a)) expectType(a).is<string | number>();
  else expectType(a).is<string | number>();
  if (pwn.not.array(b)) expectType(b).is<string>();
  else expectType(b).is<readonly string[]>();
  if (pwn.not.array(c)) expectType(c).mayBe<object | string>();
  else expectType(c).is<object>();
  if (pwn.not.nil(d)) expectType(d).is<any>();
  else expectType(d).is<any>();
  expectType(some<(string | null | undefined)[]>().filter(pwn.not.nil)).is<string[]>();
}

export function negatedOnUnknown(a: unknown, b: unknown, c: unknown) {
  if (isx.not.string(a)) expectType(a).mayBe<null | undefined>();
  else expectType(a).fits<unknown>();
  if (isx.not.string(b) && typeof b === 'number') expectType(b).is<number>();
  if (isx.not.nil(c)) expectType(c).fits<{}>();
  else expectType(c).fits<unknown>();
}

export function assertions(
  a: unknown,
  b: string | number,
  c: string | null,
  d: readonly string[] | string,
  e: unknown,
  f: string | number,
) {
  isx.assert.string(a);
  expectType(a).is<string>();
  pwn.assert.integer(b);
  expectType(b).is<number>();
  isit.assert.not.nil(c);
  expectType(c).is<string>();
  is.assert.array(d);
  expectType(d).is<readonly string[]>();
  isx.assert.instanceOf(e, Date);
  expectType(e).fits<Date>();
  isx.assert.not.integer(f);
  expectType(f).is<string | number>();
}

export function curried(a: string | number, b: unknown) {
  if (isx.curry.inRange(1, 9)(a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
  if (pwn.curry.instanceOf(Date)(b)) expectType(b).fits<Date>();
  expectType(isx.curry.inRange(1, 9).assert(b)).is<number>();
  expectType(registry.get('string').assert(b)).is<string>();
  expectType(some<(string | number)[]>().filter(isx.curry.inRange(1, 9))).fits<number[]>();
}

export function dialects(a: unknown, b: string | number, c: (() => void) | string, d: Date | string) {
  if (isit.integer(b)) expectType(b).mayBe<string | number>();
  else expectType(b).is<string | number>();
  // @ts-expect-error -- isit's integer accepts '5'
  if (isit.integer(a)) a.toFixed();
  if (pwn.number(b)) expectType(b).is<number>();
  else expectType(b).is<string>();
  if (pwn.object(c)) expectType(c).is<() => void>();
  else expectType(c).is<string>();
  if (!isx.date(d)) expectType(d).is<Date | string>();
  if (!pwn.date(d)) expectType(d).is<string>();
  if (isx.promise(a)) expectType(a).is<PromiseLike<unknown>>();
}

export function stringified(a: unknown, b: string | number, c: number | boolean) {
  if (is.type(a, 'array')) {
    expectType(a).fits<unknown[] | string>();
    expectType(a).mayBe<unknown[] | string>();
  }
  if (is.type(a, 'array', { string: false })) expectType(a).fits<unknown[]>();
  if (is.type(a, 'symbol')) expectType(a).is<symbol>();
  if (!is.type(b, 'number')) expectType(b).is<string | number>();
  if (is.number(b, { string: true })) expectType(b).is<string | number>();
  if (!is.string(b, { empty: false })) expectType(b).is<string | number>();
  if (is.typeOf(c, 'number')) expectType(c).is<number>();
  else expectType(c).is<boolean>();
  expectType(is.representation(a, '[object Null]')).is<boolean>();
  expectType(is(a).representation()).fits<string>();
}

export function fluent(a: string | number, b: unknown, c: readonly string[] | string) {
  const wrapped = is(a);
  if (wrapped.string()) expectType(wrapped.actual).fits<string>();
  else expectType(wrapped.actual).is<string | number>();
  if (wrapped.number({ string: true })) expectType(wrapped.actual).is<string | number>();
  const anything = isx(b);
  if (anything.inRange(1, 9) && !anything.inRange(1, 3)) expectType(anything.actual).fits<number>();
  if (anything.instanceOf(Date)) expectType(anything.actual).fits<Date>();
  const list = isx(c);
  if (list.array()) expectType(list.actual).fits<readonly string[]>();
  const count = isx(some<number>());
  if (!count.integer()) expectType(count.actual).is<number>();
  expectType(isx(a).assert.string()).is<string>();
  expectType(is(a).assert.not.string()).is<number>();
  expectType(new is(a).not.string({ empty: false })).is<boolean>();
}

// @ts-expect-error -- misspelt
isx.strnig('a');
// @ts-expect-error -- misspelt
is('a').not.strnig();
// @ts-expect-error -- a bound is missing
isx(1).inRange(1);
// @ts-expect-error -- a bound is a number
pwn.not.inRange(1, '1', 9);
// @ts-expect-error -- isit's word is not pwn's
pwn.boolish('true');
// @ts-expect-error -- no such type
is.type(1, 'integer');
