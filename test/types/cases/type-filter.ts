import typeFilter, { call, callRecheck, error, handler, map, no, off, on, recheck, yes } from 'typekit/type-filter';
import { expectType, some } from './expect.js';

const mixed = some<string | number | readonly string[] | null>();

typeFilter(mixed, {
  string: (value) => expectType(value).is<string>(),
  'positive integer': (value) => expectType(value).is<number>(),
  array: (value) => expectType(value).is<readonly string[]>(),
  other: (value) => expectType(value).is<number | null>(),
});

typeFilter(some<unknown>(), {
  Date: (value) => expectType(value).fits<Date>(),
  Map: (value) => expectType(value.size).is<number>(),
  object: (value) => expectType(value.id).is<unknown>(),
  'string | nil': (value, options) => {
    expectType(value).is<string | null | undefined>();
    expectType(options.type).is<string>();
  },
});

expectType(typeFilter(mixed, { string: (value) => value.length, other: () => false })).is<number | boolean>();
expectType(typeFilter(some<string | Date>(), { string: (value) => value.length })).is<number | Date>();
// NaN is no `number` here, and comes back as it is.
expectType(typeFilter(some<number>(), { number: (value) => value.toFixed() })).is<string | number>();
expectType(typeFilter(mixed, { number: on, other: off })).is<boolean>();
expectType(typeFilter(mixed, { string: no, other: error('{type}') })).is<undefined>();
expectType(typeFilter(1, (value) => `${value}`)).is<string>();
expectType(typeFilter(mixed, { string: yes, other: no })).is<string | undefined>();
expectType(typeFilter(mixed)).fits<string>();
expectType(typeFilter(mixed, { string: [yes], other: off })).is<unknown>();

typeFilter(1, [(value) => value + 1, yes], true);
typeFilter(
  1,
  { function: [call.args(1), recheck], array: map({ function: callRecheck }), class: { Map: no } },
  { deep: 1 },
  2,
);
typeFilter({ number: on, other: off }, handler)(1);

// @ts-expect-error -- a string has no such method
typeFilter(mixed, { string: (value) => value.toFixed() });

// Keys that cover a type only together.
const length = (text: string) => text.length > 0;
expectType(typeFilter(some<string | number>(), { string: length, number: on, nan: off })).is<boolean>();
expectType(typeFilter(some<number | null>(), { 'nan | number': on })).is<true | null>();
expectType(typeFilter(some<{ id: 1 } | Date | string[]>(), { object: on, class: off })).is<boolean | string[]>();
expectType(typeFilter(some<number>(), { odd: on, 'non-odd': off })).is<boolean>();
expectType(typeFilter(some<number>(), { 'positive number': on, nan: off })).is<boolean | number>();
typeFilter(some<string | number>(), { number: on, nan: on, other: (value) => expectType(value).is<string>() });
