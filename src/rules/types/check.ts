import type { ExactGuard } from '../../predicates/types/guard.js';
import type { Narrow, Refine, Without } from '../../predicates/types/narrow.js';
import type { IsSame } from '../../support/types/tools.js';
import type { Issue } from './issue.js';
import type { Accepted, Claimable, IsExact, ParametersOf } from './signature.js';
import type { InputOf, OutputOf, StandardSchema } from './standard.js';

/** The Standard Schema v1 properties of a check. */
export interface StandardProps<T> {
  readonly version: 1;
  readonly vendor: 'typekit';
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
  ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  /** For the compiler only. */
  readonly types?: { readonly input: T; readonly output: T } | undefined;
}

interface CheckMembers<T, Params extends readonly unknown[]> {
  /** Returns the value, or throws a `CheckError` with its issues. */
  readonly assert: {
    (value: unknown, ...params: Params): T;
    /** Returns the value if it fails the check, and throws a `CheckError` if it passes. */
    readonly not: <Value>(value: Value, ...params: Params) => Value;
  };
  /** Every reason why the value fails; none when it passes. */
  readonly issues: (value: unknown, ...params: Params) => Issue[];
  readonly '~standard': StandardProps<T>;
}

// `Sides`, `Narrows` and `MayReshape` are phantom marks, which the compiler reads far more cheaply than a signature. Their
// keys are strings, so that two installed copies agree on them, and start with a space, so that no editor offers them.

/** What a check accepts, and what its parser gives. */
export interface Sides<Input, Output> {
  readonly ' input': Input;
  readonly ' output': Output;
}

export type AnySides = Sides<unknown, unknown>;

/** A check whose call narrows. */
export interface Narrows {
  readonly ' narrows': true;
}

/** A check whose sides may differ. The mark is optional, so that it keeps no check from fitting another's type. */
interface MayReshape {
  readonly ' mayReshape'?: true;
}

interface Guarding<T, Params extends readonly unknown[]> extends CheckMembers<T, Params>, Narrows {
  <Value>(value: Value, ...params: Params): value is Refine<Value, T, 'checked'>;
  readonly not: (value: unknown, ...params: Params) => boolean;
}

interface NotGuarding<T, Params extends readonly unknown[]> extends CheckMembers<T, Params> {
  (value: unknown, ...params: Params): boolean;
  readonly not: (value: unknown, ...params: Params) => boolean;
}

/** A check that accepts some values of `T`, and whose parser gives a `T`. When it fails, the value may still be a `T`. */
export interface Check<T, Params extends readonly unknown[] = []> extends Guarding<T, Params>, Sides<T, T> {
  /** Fixes the parameters, and gives a check of one value. */
  readonly curry: (...params: Params) => Check<T>;
}

/** A check that accepts some values of `Input`, and of which a parser makes an `Output`. */
export interface ParsingCheck<Input, Output> extends Guarding<Input, []>, Sides<Input, Output>, MayReshape {
  readonly curry: () => ParsingCheck<Input, Output>;
}

/** A check that accepts every `T`, and so narrows in both branches. */
export interface ExactCheck<T> extends ExactGuard<T>, CheckMembers<T, []>, Sides<T, T>, Narrows {
  <Value>(value: Value): value is Extract<Narrow<Value, T>, Value>;
  readonly not: <Value>(value: Value) => value is Without<Value, T>;
  readonly curry: () => ExactCheck<T>;
}

/** A check whose call narrows nothing, because no guard could describe both of its branches. */
export interface BooleanCheck<T = unknown, Params extends readonly unknown[] = []>
  extends NotGuarding<T, Params>, Sides<T, T> {
  /** Fixes the parameters, and gives a check of one value. */
  readonly curry: (...params: Params) => BooleanCheck<T>;
}

/** A `BooleanCheck` of which a parser makes an `Output`. Every check is one. */
export interface AnyCheck<Input = unknown, Output = unknown>
  extends NotGuarding<Input, []>, Sides<Input, Output>, MayReshape {
  readonly curry: () => AnyCheck<Input, Output>;
}

/**
 * The simplest type for a check. It is a look-up, because the compiler can use no member of an undecided condition.
 * While the sides are generic it takes the entry `other`, which is true either way, by the means that `WhenKnown` explains.
 */
export type CheckWith<Input, Output, IsGuard = true, HasOneType = IsSame<Input, Output>> = {
  [same: number]: { guard: Check<Input>; plain: BooleanCheck<Input> };
  other: { guard: ParsingCheck<Input, Output>; plain: AnyCheck<Input, Output> };
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only any looks up the index signature
}[[HasOneType] extends [true] ? any : 'other'][IsGuard extends true ? 'guard' : 'plain'];

/** The check for a trusted predicate. */
export type CheckOf<F, Params extends readonly unknown[] = ParametersOf<F>> =
  unknown extends Claimable<F>
    ? BooleanCheck<Accepted<F>, Params>
    : IsExact<F> extends true
      ? ExactCheck<Accepted<F>>
      : Check<Accepted<F>, Params>;

/** The type of the values that a check accepts. */
export type Infer<C extends { readonly '~standard': StandardProps<unknown> }> = NonNullable<
  C['~standard']['types']
>['output'];

/** The type that a parser of the check `C` gives. For any other Standard Schema, it is that schema's output. */
export type ParsedBy<C> = C extends Sides<unknown, infer Output> ? Output : OutputOf<C>;

/** The type that a parser gives, or that the parser of a check would. */
export type Output<Source extends StandardSchema> = ParsedBy<Source>;

/** Whether `F` is a check or another Standard Schema whose parser gives another type than it accepts. */
export type IsReshaping<F> = F extends StandardSchema
  ? IsSame<InputOf<F>, ParsedBy<F>> extends true
    ? false
    : true
  : false;
