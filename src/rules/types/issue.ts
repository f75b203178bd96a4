/** One reason why a value failed a check. It never holds the value. */
export interface Issue {
  /** The keys and indexes that lead to the place. */
  readonly path: readonly PropertyKey[];
  readonly expected: string;
  /** What was there: `'number'`, `'NaN'`, `'null'`, or a class's name. */
  readonly received: string;
  /** All of the above in one line: `tags[2]: expected string, got number`. */
  readonly message: string;
}
