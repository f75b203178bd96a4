export type Space = ' ' | '\n' | '\t' | '\r';

/** `Text` up to the first of the characters `Stop`. */
export type Until<Text, Stop extends string> = Text extends `${infer Head}${Stop}${string}` ? Until<Head, Stop> : Text;

/** `Text` without `Head`, with which it starts. */
export type After<Text, Head> = Text extends `${Head & string}${infer Rest}` ? Rest : '';

export type TrimStart<Text> = Text extends `${Space}${infer Rest}` ? TrimStart<Rest> : Text;

/** Whether the compiler knows the whole text, which it does not of `string` or `` `id-${number}` ``. */
export type IsLiteral<Text> = Record<never, never> extends Record<Text & string, unknown> ? false : true;
