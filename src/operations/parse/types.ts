import type { StandardProps } from '../../rules/types/check.js';
import type { Issue } from '../../rules/types/issue.js';

export interface ParserOptions {
  /** With `'text'`, a string that fails its rule is read as a number, a boolean, a Date and so on. */
  readonly from?: 'text' | undefined;
  /** What becomes of a key that no field names, at every depth. The default is `'drop'`. `exact` always refuses. */
  readonly unknownKeys?: 'drop' | 'keep' | 'refuse' | undefined;
}

/** The output, or every issue. Their messages have no path in front. */
export type ParseResult<Output> =
  | { readonly success: true; readonly value: Output; readonly issues?: undefined }
  | { readonly success: false; readonly issues: readonly Issue[]; readonly value?: undefined };

/** Builds an `Output` from data that passes a check. */
export interface Parser<Output, Input = unknown> {
  /** Returns the output, or throws a `CheckError` with every issue. */
  readonly parse: (input: unknown) => Output;
  /** Returns the output or the issues. Only an exception from your own function gets through. */
  readonly safeParse: (input: unknown) => ParseResult<Output>;
  readonly '~standard': Omit<StandardProps<Output>, 'types'> & {
    /** For the compiler only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** Text may stand for nearly any value, and a query string or a form for an object. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- form libraries refuse a schema whose input is unknown
export type TextInput = any;

/** The type that a parser gives. */
export type Output<P extends { readonly parse: (input: unknown) => unknown }> = ReturnType<P['parse']>;
