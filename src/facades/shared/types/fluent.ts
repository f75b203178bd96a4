import type { Mark, Overlap } from '../../../predicates/types/narrow.js';
import type { IsParameterised } from '../../../registry/types/words.js';
import type { Accepted, AcceptedWith, IsExact, ParametersOf } from '../../../rules/types/signature.js';
import type { Failed, Passed } from './tables.js';

interface ExactMethod<T> {
  (): this is { readonly actual: T };
}

interface PartialMethod<T, Params extends readonly unknown[], Word> {
  <Self>(this: Self, ...params: Params): this is { readonly actual: Mark<T, Word, Self> };
}

interface ParameterisedMethod<Value, Allowed extends readonly unknown[], Word> {
  <Self, const Params extends Allowed>(
    this: Self,
    ...params: Params
  ): this is { readonly actual: Mark<Overlap<Value, AcceptedWith<Word, Params>>, Word, Self> };
}

type Method<Value, F, Word> =
  IsParameterised<F, Word> extends true
    ? ParameterisedMethod<Value, ParametersOf<F>, Word>
    : unknown extends Accepted<F>
      ? (...params: ParametersOf<F>) => boolean
      : IsExact<F> extends true
        ? ExactMethod<Passed<Value, F>>
        : PartialMethod<Passed<Value, F>, ParametersOf<F>, Word>;

type AssertingMethod<Value, F, Word> =
  IsParameterised<F, Word> extends true
    ? <const Params extends ParametersOf<F>>(...params: Params) => Overlap<Value, AcceptedWith<Word, Params>>
    : (...params: ParametersOf<F>) => Passed<Value, F>;

interface NegatedAssertions<Value, W> {
  /** Returns the value if it fails, and throws a `CheckError` if it passes. */
  readonly not: {
    readonly [Word in keyof W]: (
      ...params: ParametersOf<W[Word]>
    ) => IsExact<W[Word]> extends true ? Failed<Value, Accepted<W[Word]>> : Value;
  };
}

interface Steps<Value, W> {
  /** The wrapped value. A method that passes narrows it. */
  readonly actual: Value;
  /** Each method, negated. */
  readonly not: { readonly [Word in keyof W]: (...params: ParametersOf<W[Word]>) => boolean };
  /** Each method as an assertion: it returns the value, or throws a `CheckError`. */
  readonly assert: { readonly [Word in keyof W]: AssertingMethod<Value, W[Word], Word> } & NegatedAssertions<Value, W>;
}

/** A wrapped value, with a method for each of the words `W`. */
export type Fluent<Value, W> = Steps<Value, W> & { readonly [Word in keyof W]: Method<Value, W[Word], Word> };
