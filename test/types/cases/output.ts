import {
  anyOf,
  isInteger,
  isNotNil,
  isString,
  oneOf,
  optional,
  refine,
  schema,
  transform,
  withDefault,
  type AnyCheck,
  type Check,
  type Infer,
  type Output,
  type ParsingCheck,
} from 'typekit';
import type { Output as MiniOutput } from 'typekit/mini';
import { parser, type Output as ParserOutput } from 'typekit/parse';
import type { Output as SchemaOutput } from 'typekit/schema';
import { expectType } from './expect.js';

export const Page = schema({ size: withDefault('integer', 20), id: transform('string', Number) });
export const PageParser = parser(Page);
declare const outputs: [
  Output<typeof Page>,
  MiniOutput<typeof Page>,
  SchemaOutput<typeof PageParser>,
  ParserOutput<typeof Page>,
];
expectType(outputs[0]).is<{ size: number; id: number }>();
expectType(outputs).is<[(typeof outputs)[0], (typeof outputs)[0], (typeof outputs)[0], (typeof outputs)[0]]>();
// @ts-expect-error it is neither a check nor a parser
export type OfRules = Output<{ id: 'integer' }>;

// A guard narrows the output, and not the input, which a transform may change.
export const Colour = refine('string', (text): text is `#${string}` => text.startsWith('#'), { message: 'No colour' });
expectType(parser(Colour).parse('')).is<`#${string}`>();
declare const input: Infer<typeof Colour>;
expectType(input).is<string>();
const Digit = refine(transform('string', Number), (n): n is 0 | 1 => n === 0 || n === 1);
expectType(parser(schema({ digit: Digit })).parse({})).is<{ digit: 0 | 1 }>();
expectType(parser(refine('string | number', isString)).parse('')).is<string>();
expectType(parser(refine('string', (text) => text.length > 1)).parse('')).is<string>();

expectType(parser(refine('string | nil', isNotNil)).parse('')).is<string>();
const Pet = anyOf({ kind: oneOf('cat'), lives: 'integer' }, { kind: oneOf('dog') });
const Cat = refine(Pet, (pet): pet is { kind: 'cat'; lives: number } => pet.kind === 'cat');
expectType(parser(Cat).parse({}).lives).is<number>();

// The brand of a partial guard is no part of the output.
expectType(refine('number', isInteger)).is<Check<number>>();
expectType(refine('string | number', schema('integer'))).is<ParsingCheck<string | number, number>>();

// A guard that needs only some fields leaves the others as they are.
const Named = refine(
  { name: 'string | nil', age: optional('integer') },
  (fields): fields is { name: string } => typeof fields.name === 'string',
  { needs: ['name'] },
);
expectType(parser(Named).parse({})).is<{ name: string; age?: number | undefined }>();

// A refinement may refuse `undefined` too, so a failure does not rule that out.
declare const maybe: string | undefined;
if (!refine(optional('string'), (text) => !!text)(maybe)) expectType(maybe).is<string | undefined>();

export const read = <C extends AnyCheck>(check: C, data: unknown): Output<C> => parser(check).parse(data);
