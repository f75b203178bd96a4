// Guards whose other branch, or whose own, is easy to get wrong.
import * as t from 'typekit';
import { createKit, define, is, isit, isx, pwn, registry, typeFilter, type ExactGuard } from 'typekit';
import extendIsit from 'typekit/isit/x';
import { expectType, some } from './expect.js';

export function behindAnInterface(a: Iterable<number> | string[]) {
  if (isit('array', a)) expectType(a).is<number[] | string[]>();
  else expectType(a).is<Iterable<number>>();
  if (t.isArray(a)) expectType(a).is<number[] | string[]>();
  else expectType(a).is<Iterable<number>>();
  if (is.array(a)) expectType(a).is<number[] | string[]>();
  if (registry.get('array')(a)) expectType(a).is<number[] | string[]>();
  if (pwn.not.array(a)) expectType(a).fits<Iterable<number>>();
  else expectType(a).mayBe<Iterable<number> | string[]>();
  expectType(isx(a).assert.array()).is<number[] | string[]>();
  typeFilter(a, { array: (list) => expectType(list).is<number[] | string[]>() });
}

export function behindOtherInterfaces(
  a: Iterable<number> | Set<string>,
  b: Iterable<[string, number]> | Map<number, number>,
  c: PromiseLike<number> | Promise<string>,
  d: ArrayLike<number> | string[],
  e: { id: 1 } | string[],
) {
  if (t.isSet(a)) expectType(a).is<Set<number> | Set<string>>();
  else expectType(a).is<Iterable<number>>();
  if (isx.map(b)) expectType(b).is<Map<string, number> | Map<number, number>>();
  else expectType(b).is<Iterable<[string, number]>>();
  if (t.isPromise(c)) expectType(c).is<Promise<number> | Promise<string>>();
  else expectType(c).is<PromiseLike<number>>();
  if (isit('array', d)) expectType(d).is<number[] | string[]>();
  else expectType(d).is<ArrayLike<number>>();
  if (isit('array', e)) expectType(e).is<string[]>();
  else expectType(e).is<{ id: 1 }>();
}

export function sameNameOtherMeaning(x: unknown) {
  const own = extendIsit({ odd: (value): value is number => value === 2 });
  if (isit.positive(x) && typeof x === 'number' && !t.isPositive(x)) expectType(x).fits<number>();
  if (isit.negative(x) && typeof x === 'number' && !t.isNegative(x)) expectType(x).fits<number>();
  if (isit.int(x) && typeof x === 'number' && !t.isInteger(x)) expectType(x).fits<number>();
  if (isit.float(x) && typeof x === 'number' && !t.isFloat(x)) expectType(x).fits<number>();
  if (isit.finite(x) && typeof x === 'number' && !t.isFinite(x)) expectType(x).fits<number>();
  if (isit.nan(x) && typeof x === 'number' && !t.isNaN(x)) expectType(x).fits<number>();
  if (isit('positive', x) && typeof x === 'number' && !isx.positive(x)) expectType(x).fits<number>();
  if (isit('positive')(x) && typeof x === 'number' && !pwn.positive(x)) expectType(x).fits<number>();
  if (own.odd(x) && !t.isOdd(x)) expectType(x).fits<number>();
  if (own('odd', x) && !t.isOdd(x)) expectType(x).fits<number>();
  // Where the meaning is the same, so is the brand.
  if (isit('odd', x)) expectType(x).fits<number & t.Brand<'odd'>>();
}

export function oneOfSeveralPredicates(a: string | number | null, text: ExactGuard<string>, nil: ExactGuard<null>) {
  if (registry.get(some<'string' | 'boolean'>())(a)) expectType(a).fits<string>();
  else expectType(a).is<string | number | null>();
  if (!registry.get(some<'string' | 'null'>())(a)) expectType(a).is<string | number | null>();
  if (!define('either', some<boolean>() ? text : nil)(a)) expectType(a).is<string | number | null>();
  if (!createKit({ either: some<boolean>() ? text : nil }).isit('either', a))
    expectType(a).is<string | number | null>();
}

export class Token {
  private constructor(readonly text: string) {}
}

export function privateConstructors(a: unknown, b: Token | string) {
  if (t.isInstanceOf(b, Token)) expectType(b).fits<Token>();
  else expectType(b).is<Token | string>();
  if (t.isDirectInstanceOf(a, Token)) expectType(a).fits<Token>();
  if (isit.a(Token, a)) expectType(a).fits<Token>();
  expectType(isit.an([Token, 'Date'], a)).is<boolean>();
  expectType(isx.curry.instanceOf(Token).assert(a)).fits<Token>();
  expectType(is(b).assert.instanceOf(Token)).fits<Token>();
  expectType(pwn.not.instanceOf(a, Token)).is<boolean>();
  // @ts-expect-error -- an arrow function is no class
  t.isInstanceOf(a, () => true);
}

export function enumCases(a: string | number) {
  if (isx.not.enumCase(a, { One: 1 })) expectType(a).is<string | number>();
  else expectType(a).is<string | number>();
  if (registry.get('enumCase')(a, { One: 1 })) expectType(a).is<string | number>();
}
