import type { Read, ReadParameters } from './literals.js';
import type { After, Space, Until } from './text.js';

type Separator = Space | '|';

/** One word of an expression, as it is written. */
export interface Term<Word = string, IsNegated = boolean, Params = unknown, Onward = string> {
  word: Word;
  isNegated: IsNegated;
  /** A list of literals, `'none'` without brackets, or `'malformed'`. */
  params: Params;
  /** The expression from this word to its end. */
  onward: Onward;
}

type ReadBrackets<Text, Word, IsNegated, Inside> =
  ReadParameters<Inside> extends Read<infer Params, infer Rest extends '' | `${Separator}${string}`>
    ? Read<Term<Word, IsNegated, Params, Text>, Rest>
    : Read<Term<Word, IsNegated, 'malformed', Text>, After<Text, Until<Text, Separator>>>;

type ReadWord<
  Text,
  IsNegated,
  Word = Until<Text, Separator | '('>,
  Rest = After<Text, Word>,
> = Rest extends `(${infer Inside}`
  ? ReadBrackets<Text, Word, IsNegated, Inside>
  : Read<Term<Word, IsNegated, 'none', Text>, Rest>;

type ReadTerm<Text, IsNegated = false> = Text extends `!${infer Rest}` | `non-${infer Rest}`
  ? ReadTerm<Rest, IsNegated extends true ? false : true>
  : ReadWord<Text, IsNegated>;

/** An alternative without a word has one empty word, which no vocabulary knows. */
type Closed<Terms, Text> = Terms extends [] ? [Term<'', false, 'none', Text>] : Terms;

type Scan<Text, Terms extends unknown[] = [], Done = never> = Text extends ''
  ? Done | Closed<Terms, Text>
  : Text extends `${Space}${infer Rest}`
    ? Scan<Rest, Terms, Done>
    : Text extends `|${infer Rest}`
      ? Scan<Rest, [], Done | Closed<Terms, Text>>
      : ReadTerm<Text> extends Read<infer Next, infer Rest>
        ? Scan<Rest, [...Terms, Next], Done>
        : never;

/** Text in which a `|` that follows may be inside a string. */
export type Quoting = `${string}${'"' | "'"}${string}`;

/**
 * The type-level twin of the expression parser: a union with the list of terms of each alternative. It scans them one
 * at a time where it can, so that the compiler remembers each for other expressions.
 */
export type Alternatives<Text> = Text extends `${infer First}|${infer Rest}`
  ? First extends Quoting
    ? Scan<Text>
    : Scan<First> | Alternatives<Rest>
  : Scan<Text>;
