import {
  allOf,
  createKit,
  curry,
  isit,
  isMinSize,
  isMultipleOf,
  isx,
  recordOf,
  registry,
  schema,
  setOf,
  typeFilter,
} from 'typekit';
import { expectType, some } from './expect.js';

export function likeTheCurriedForm(a: string | number, b: unknown, c: unknown, d: string | number[] | null) {
  if (isit('inRange(1, 9)', a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
  if (isit('hasKey("a")', b)) expectType(b.a).is<unknown>();
  else expectType(b).is<unknown>();
  if (registry.compile(`hasKey('x y') hasKey( "a|b" )`)(c)) expectType([c['x y'], c['a|b']]).is<unknown[]>();
  if (isit('minLength(1) | nil', d)) expectType(d).mayBe<string | number[] | null>();
  else expectType(d).is<string | number[]>();
  expectType(schema({ n: 'integer atLeast(0) | null' }).assert(b)).is<{ n: number | null }>();
  typeFilter(a, {
    'multipleOf(3)': (n) => expectType(n).is<number>(),
    other: (v) => expectType(v).is<string | number>(),
  });
}

export function bigints(a: number | bigint, b: unknown, min: bigint) {
  if (isit('atLeast(1n)', a)) expectType(a).fits<bigint>();
  else expectType(a).is<number | bigint>();
  if (isMultipleOf(a, 2n)) expectType(a).fits<bigint>();
  if (isMultipleOf(a, 2)) expectType(a).fits<number>();
  expectType(schema({ big: 'multipleOf(2n)', small: 'multipleOf(2)' }).assert(b)).is<{ big: bigint; small: number }>();
  expectType(isx.curry.multipleOf(2n).assert(b)).is<bigint>();
  expectType(curry(isMultipleOf, 2).assert(b)).is<number>();
  expectType(schema('bigint atLeast(-1n)').assert(b)).is<bigint>();
  expectType(schema(`atLeast(${min}n)`).assert(b)).is<bigint>();
}

export function sizes(a: Set<string> | string, b: unknown, c: Uint8Array | null) {
  if (isMinSize(a, 1)) expectType(a).fits<Set<string>>();
  else expectType(a).is<Set<string> | string>();
  if (isit('maxBytes(9)', c)) expectType(c).fits<Uint8Array>();
  else expectType(c).is<Uint8Array | null>();
  expectType(allOf(setOf('string'), 'minSize(1)').assert(b)).is<Set<string>>();
  expectType(allOf('maxSize(9)', recordOf('string', 'number')).assert(b)).fits<Record<string, number | undefined>>();
  expectType(schema('dataView maxBytes(9)').assert(b)).fits<DataView>();
}

export function negated(a: string | number, b: { a: 1 } | string) {
  if (isit('!inRange(1, 9)', a)) expectType(a).mayBe<string | number>();
  else expectType(a).mayBe<number>();
  if (isit('string non-minLength(3)', a)) expectType(a).fits<string>();
  else expectType(a).is<string | number>();
  if (isit('non-hasKey("a") object', b)) expectType(b).fits<{ a: 1 }>();
  else expectType(b).is<{ a: 1 } | string>();
}

export function fromVariables(a: string | number, b: unknown, max: number, key: string) {
  if (isit(`inRange(1, ${max})`)(a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
  // @ts-expect-error -- nothing is known of the key
  if (isit(`hasKey("${key}")`)(b)) expectType(b.a);
}

export function wordsThatAreNotDeclared(a: string | number | null) {
  if (isit('string opensWith("a nil b")', a)) expectType(a).fits<string>();
  else expectType(a).is<string | number | null>();
  // If the word is not defined either, `nil` is an alternative.
  if (isit('string opensWith("a | nil | b")', a)) expectType(a).is<string | number | null>();
  else expectType(a).is<string | number | null>();
  if (isit('inRange', a)) expectType(a).is<string | number | null>();
}

// A user's word hides a built-in that came later, in every form.
const kit = createKit({
  atLeast: (value: unknown, letters: number): value is string => typeof value === 'string' && value.length >= letters,
  minSize: (value: unknown, letters: number): value is string => typeof value === 'string' && value.length >= letters,
  maxLength: (value: unknown): value is Date => value instanceof Date,
});

export function ownWords(a: string | number | Date) {
  if (kit.isit('atLeast(2)', a)) expectType(a).fits<string>();
  else expectType(a).is<string | number | Date>();
  if (kit.isx.atLeast(a, 2)) expectType(a).fits<string>();
  if (kit.isit('minSize(2)', a)) expectType(a).fits<string>();
  if (kit.isit('maxLength', a)) expectType(a).fits<Date>();
  expectType(kit.pwn.curry.atLeast(2).assert(a)).is<string>();
  expectType(kit.schema('atLeast(2, "more")').assert(a)).is<string>();
  expectType(kit.is(some<unknown>()).assert.maxLength()).is<Date>();
}
