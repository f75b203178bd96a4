import type { ParametersOf } from '../../rules/types/signature.js';
import type { Alternatives, Quoting, Term } from './terms.js';
import type { After, IsLiteral, Space } from './text.js';
import type { Words } from './words.js';

type Literal = string | number | boolean | null;

type CanBeWritten<Params> = [] extends Params
  ? true
  : Params extends [infer First, ...unknown[]]
    ? [Extract<Literal, First> | Extract<First, Literal>] extends [never]
      ? false
      : true
    : false;

/** The words that an expression can hold: those whose parameters, if they need any, can be literals. */
type Writable<W, Word = keyof W> = Word extends keyof W
  ? CanBeWritten<ParametersOf<W[Word]>> extends true
    ? Word
    : never
  : never;

/** The words that an editor offers. The condition makes the compiler remember them. */
export type KnownWords<Users, Dialect> = Users extends unknown ? Writable<Words<Users, Dialect>> : never;

type Longer<Word, Known> = Word extends string ? Exclude<Known & `${Word}${string}`, Word> : never;

type CompleteTerm<T, Text, Known> =
  T extends Term<infer Word, boolean, unknown, infer Onward extends string>
    ? Text extends `${infer Before}${Onward}`
      ? `${Before}${Longer<Word, Known> & string}${After<Onward, Word>}`
      : never
    : never;

type CompleteTerms<Terms, Text, Known> = Terms extends unknown[] ? CompleteTerm<Terms[number], Text, Known> : never;

/** It divides the text as `Alternatives` does, because a term's place is counted within its part. */
type CompleteWords<Text, Known> = Text extends `${infer First}|${infer Rest}`
  ? First extends Quoting
    ? CompleteTerms<Alternatives<Text>, Text, Known>
    : `${CompleteWords<First, Known>}|${Rest}` | `${First}|${CompleteWords<Rest, Known>}`
  : CompleteTerms<Alternatives<Text>, Text, Known>;

/** A word may also go where there is more white space than the expression needs. */
type FillGap<Text, Known> = Text extends `${string}${Space}`
  ? `${Text}${Known & string}`
  : Text extends ` ${string}`
    ? `${Known & string}${Text}`
    : Text extends `${infer Before}  ${infer Rest}`
      ? `${Before} ${Known & string} ${Rest}`
      : never;

/** The expression with one of its words completed, in every way. An editor offers these. */
export type Completions<Text, Users, Dialect> = Text extends string
  ? IsLiteral<Text> extends true
    ? CompleteWords<Text, KnownWords<Users, Dialect>> | FillGap<Text, KnownWords<Users, Dialect>>
    : never
  : never;
