import type { After, Space, TrimStart, Until } from './text.js';

/** What was read, and the text after it. */
export interface Read<Value, Rest> {
  value: Value;
  rest: Rest;
}

interface Keywords {
  true: true;
  false: false;
  null: null;
  Infinity: number;
  '+Infinity': number;
  '-Infinity': number;
}

interface Escapes {
  '"': '"';
  "'": "'";
  '\\': '\\';
  '/': '/';
  b: '\b';
  f: '\f';
  n: '\n';
  r: '\r';
  t: '\t';
}

type HexLetter = 'a' | 'b' | 'c' | 'd' | 'e' | 'f';
type HexDigit = `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}` | HexLetter | Uppercase<HexLetter>;

/** The compiler cannot turn a code into its character, so any text may stand there. */
type ReadCode<Text> = Text extends `${infer A}${infer B}${infer C}${infer D}${infer Rest}`
  ? A | B | C | D extends HexDigit
    ? Read<string, Rest>
    : undefined
  : undefined;

type ReadEscape<Text> = Text extends `u${infer Rest}`
  ? ReadCode<Rest>
  : Text extends `${infer Letter extends keyof Escapes}${infer Rest}`
    ? Read<Escapes[Letter], Rest>
    : undefined;

type ReadString<Text, Quote extends string, Done extends string = ''> =
  Until<Text, Quote | '\\'> extends infer Plain extends string
    ? After<Text, Plain> extends `${infer Stop}${infer Rest}`
      ? Stop extends Quote
        ? Read<`${Done}${Plain}`, Rest>
        : ReadEscape<Rest> extends Read<infer Escaped extends string, infer Next>
          ? ReadString<Next, Quote, `${Done}${Plain}${Escaped}`>
          : undefined
      : undefined
    : never;

/** The compiler also takes hexadecimal, octal and binary text for a number. */
type ReadBare<Text, Rest> = Text extends keyof Keywords
  ? Read<Keywords[Text], Rest>
  : Text extends `${'0' | '-0'}${'x' | 'X' | 'o' | 'O' | 'b' | 'B'}${string}`
    ? undefined
    : Text extends `${infer Value extends number}`
      ? Read<Value, Rest>
      : Text extends `${infer Value extends bigint}n`
        ? Read<Value, Rest>
        : undefined;

type ReadLiteral<Text> = Text extends `${infer Quote extends '"' | "'"}${infer Rest}`
  ? ReadString<Rest, Quote>
  : Until<Text, ',' | ')' | Space> extends infer Bare
    ? ReadBare<Bare, After<Text, Bare>>
    : never;

type ReadLiterals<Text, Done extends unknown[]> =
  ReadLiteral<TrimStart<Text>> extends Read<infer Value, infer Next>
    ? TrimStart<Next> extends `,${infer Rest}`
      ? ReadLiterals<Rest, [...Done, Value]>
      : TrimStart<Next> extends `)${infer Rest}`
        ? Read<[...Done, Value], Rest>
        : undefined
    : undefined;

/** Reads a word's parameters from the text after the opening bracket. A malformed list gives `undefined`. */
export type ReadParameters<Text> = TrimStart<Text> extends `)${infer Rest}` ? Read<[], Rest> : ReadLiterals<Text, []>;
