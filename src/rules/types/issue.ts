/** What a failure is, whatever its wording. */
export interface FailureDetails {
  /** The keys and indexes that lead to the place. */
  readonly path: readonly PropertyKey[];
  /** The word that failed, such as `'atMost'`, or a code such as `'missing'`. */
  readonly code: string;
  /** That word's parameters. */
  readonly params: readonly unknown[];
  readonly expected: string;
  /** What was there: `'number'`, `'NaN'`, `'null'`, or a class's name. */
  readonly received: string;
}

/** A parameter as an issue shows it. */
export type IssueParam = string | number | boolean | null | readonly IssueParam[];

/** One reason why a value failed a check. It never holds the value. */
export interface Issue extends FailureDetails {
  /** The parameters, as far as the message shows them, and safe for JSON. A list that was cut ends with `'…'`. */
  readonly params: readonly IssueParam[];
  /** The failure in one line: `tags[2]: expected string, got number`. */
  readonly message: string;
  /** The message is your own, from `message` or `refine`. */
  readonly custom?: true;
  /** The message with no path in front. It is there only if your own text starts as the path would: `Name: required`. */
  readonly bareMessage?: string;
}
