import type { StandardOptions } from '../../rules/run.js';
import type { AnySides, StandardProps } from '../../rules/types/check.js';
import type { Issue } from '../../rules/types/issue.js';

/** What a parser can be made of: any check that needs no parameters. */
export interface Parsable extends AnySides {
  readonly curry: () => unknown;
}

/** A way to read text, for the option `from`. There are two: `text` and `form`. */
export interface Reader {
  readonly name: 'text' | 'form';
}

export interface ParserOptions<From = Reader | Reader['name']> {
  /**
   * With `'text'`, a string that fails its rule is read as a number, a boolean, a Date and so on. `'form'` also reads
   * what a browser leaves out or adds, such as an unchecked box.
   */
  readonly from?: From | undefined;
  /** What becomes of a key that no field names, at every depth. The default is `'drop'`. `exact` always refuses. */
  readonly unknownKeys?: 'drop' | 'keep' | 'refuse' | undefined;
}

/** The output, or every issue. Their messages have no path in front. */
export type ParseResult<Output> =
  | { readonly success: true; readonly value: Output; readonly issues?: undefined }
  | { readonly success: false; readonly issues: readonly Issue[]; readonly value?: undefined };

export type StandardResult<Output> = ReturnType<StandardProps<Output>['validate']>;

/** Builds an `Output` from data that passes a check. */
export interface Parser<Output, Input = unknown> {
  /** Returns the output, or throws a `CheckError` with every issue. */
  readonly parse: (input: unknown) => Output;
  /** Returns the output or the issues. Only an exception from your own function gets through. */
  readonly safeParse: (input: unknown) => ParseResult<Output>;
  /** `parse` for a schema with async rules. */
  readonly parseAsync: (input: unknown) => Promise<Output>;
  /** `safeParse` for a schema with async rules. */
  readonly safeParseAsync: (input: unknown) => Promise<ParseResult<Output>>;
  readonly '~standard': Omit<StandardProps<Output>, 'types' | 'validate'> & {
    /** Gives a promise only if the parse has to wait. */
    readonly validate: (
      input: unknown,
      options?: StandardOptions,
    ) => StandardResult<Output> | Promise<StandardResult<Output>>;
    /** For the compiler only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}
