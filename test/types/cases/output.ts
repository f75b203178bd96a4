import {
  isString,
  optional,
  refine,
  schema,
  transform,
  withDefault,
  type AnyCheck,
  type Infer,
  type Output,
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

// A refinement may refuse `undefined` too, so a failure does not rule that out.
declare const maybe: string | undefined;
if (!refine(optional('string'), (text) => !!text)(maybe)) expectType(maybe).is<string | undefined>();

export const read = <C extends AnyCheck>(check: C, data: unknown): Output<C> => parser(check).parse(data);
