declare const brand: unique symbol;
declare const exact: unique symbol;

/**
 * The phantom mark of a value that passed a partial guard. No value has it beforehand, so a failed guard rules no
 * type out. A guard that can be asked twice with different answers also records its `Input` type, which makes each
 * mark differ from the last.
 */
export interface Brand<Name, Input = unknown> {
  readonly [brand]: (name: Name, input: Input) => [Name, Input];
}

/** A guard that accepts every `T`: when it fails, the value is no `T`. */
export interface ExactGuard<T> {
  (value: unknown): value is T;
  readonly [exact]?: true;
}

/** Whether `F` was annotated as an `ExactGuard`. */
export type IsMarkedExact<F> = typeof exact extends keyof F ? true : false;

/** `T` without the marks of partial guards. */
export type Unbrand<T> =
  T extends Brand<infer Name, infer Input> ? (T extends infer Bare & Brand<Name, Input> ? Bare : T) : T;

/** The members of a guard's type that it accepts without exception. */
export type Unmarked<T> = Exclude<T, { readonly [brand]: unknown }>;
