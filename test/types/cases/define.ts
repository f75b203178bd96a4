import {
  createKit,
  define,
  is,
  isInteger,
  isit,
  isx,
  pwn,
  registry,
  schema,
  typeFilter,
  type ExactGuard,
  type Infer,
  type Kit,
  type PartialGuard,
} from 'typekit';
import { expectType, some } from './expect.js';

declare global {
  interface TypekitPredicates {
    port: (value: unknown) => value is number;
    between: (value: unknown, low: number, high: number) => value is number;
    text: ExactGuard<string>;
    lucky: (value: unknown) => boolean;
  }
}

const isPort = (value: unknown): value is number => isInteger(value) && value > 0;
const isText: ExactGuard<string> = (value): value is string => typeof value === 'string';
const port = define('port', isPort);
const text = define('text', isText);
const lucky = define('lucky', (value) => value === 7);
const between = define(
  'between',
  (value, low, high): value is number => isPort(value) && value >= low && value <= high,
);

// @ts-expect-error -- it does not match its declaration
define('port', (value: unknown): value is string => typeof value === 'string');
// @ts-expect-error -- a predicate takes any value
define('shout', (value: string) => value === 'HEY');

export function checks(a: string | number, b: number | undefined) {
  if (port(a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
  if (port.not(a)) expectType(a).is<string | number>();
  if (text(a)) expectType(a).is<string>();
  else expectType(a).is<number>();
  if (text.not(a)) expectType(a).is<number>();
  else expectType(a).is<string>();
  if (!lucky(b)) expectType(b).is<number | undefined>();
  if (port(a) && !between.curry(1, 9)(a)) expectType(a).fits<number>();
  expectType(port.assert(a)).is<number>();
  expectType(some<Infer<typeof port>>()).is<number>();
  expectType(some<(string | number)[]>().filter(port)).fits<number[]>();
  // @ts-expect-error -- a bound is a number
  between.curry('1', 9);
}

export function everyFacade(a: string | number, b: unknown) {
  if (isit('port', a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
  if (pwn.port(a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
  if (isx.text(a)) expectType(a).is<string>();
  else expectType(a).is<number>();
  if (is.not.text(a)) expectType(a).is<number>();
  if (isx.curry.between(1, 9)(a)) expectType(a).fits<number>();
  if (registry.compile('port | nil')(b)) expectType(b).fits<number | null | undefined>();
  const wrapped = is(a);
  if (wrapped.between(1, 9)) expectType(wrapped.actual).fits<number>();
  typeFilter(a, { port: (value) => expectType(value).is<number>() });
  expectType(schema({ port: 'port' }).assert(b)).is<{ port: number }>();
  isit.assert.port(b);
  expectType(b).is<number>();
  // @ts-expect-error -- a bound is missing
  is(a).between(1);
}

export function annotatedAsPartial(a: string | number) {
  const isEven = ((value: unknown) => value === 2) as PartialGuard<number, 'even'>;
  if (isEven(a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
}

const predicates = {
  sku: (value: unknown): value is string => value === 'SKU',
  word: isText,
  user: schema({ id: 'integer' }),
};
const kit: Kit<typeof predicates> = createKit(predicates);

export function kits(a: string | number, b: unknown, c: unknown) {
  const { isit, isx, arrayOf } = createKit({ ...predicates, seven: (value) => value === 7 });
  if (isit('sku', a)) expectType(a).fits<string>();
  else expectType(a).is<string | number>();
  if (isx.word(a)) expectType(a).is<string>();
  else expectType(a).is<number>();
  expectType(isx.seven(a)).is<boolean>();
  expectType(arrayOf('user').assert(b)).is<{ id: number }[]>();
  kit.isx.assert.sku(c);
  expectType(c).is<string>();
  // @ts-expect-error -- a kit does not see global definitions
  isx.port(a);
  // @ts-expect-error -- nor does it leak its own
  pwn.sku(a);
  expectType(createKit().isx.string(a)).is<boolean>();
}
