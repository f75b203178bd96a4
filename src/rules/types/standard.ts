/** A Standard Schema of any library, as far as typekit reads it. */
export interface StandardSchema<Input = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input } | undefined;
  };
}

interface Typed<Input, Output> {
  readonly '~standard': { readonly types?: { readonly input: Input; readonly output: Output } | undefined };
}

/** What a Standard Schema accepts. */
export type InputOf<S> = S extends Typed<infer Input, unknown> ? Input : unknown;

/** What a Standard Schema gives. */
export type OutputOf<S> = S extends Typed<unknown, infer Output> ? Output : unknown;
