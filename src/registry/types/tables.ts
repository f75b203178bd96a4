import type { Narrow, Overlap, Readable, Without } from '../../predicates/types/narrow.js';
import type { Check, CheckOf } from './check.js';
import type { Accepted, AcceptedWith, IsExact, ParameterisedWord, ParametersOf } from './signature.js';

/** What is known of a `Value` that passed `F`, without any brand. */
export type Passed<Value, F> = Extract<
  IsExact<F> extends true ? Narrow<Value, Accepted<F>> : Overlap<Value, Accepted<F>>,
  Value
>;

/** What is known of a `Value` that failed an exact guard for `T`. */
export type Failed<Value, T> = Extract<
  0 extends 1 & Value ? Value : unknown extends Value ? Without<Value, T> : Exclude<Value, Readable<T>>,
  Value
>;

type Negation<F> =
  IsExact<F> extends true
    ? <Value>(value: Value) => value is Without<Value, Accepted<F>>
    : (value: unknown, ...params: ParametersOf<F>) => boolean;

type Assertion<F, Word> = Word extends ParameterisedWord
  ? <Value, const Params extends ParametersOf<F>>(
      value: Value,
      ...params: Params
    ) => asserts value is Extract<Overlap<Value, AcceptedWith<Word, Params>>, Value>
  : unknown extends Accepted<F>
    ? <Value>(value: Value, ...params: ParametersOf<F>) => Value
    : <Value>(value: Value, ...params: ParametersOf<F>) => asserts value is Passed<Value, F>;

type NegatedAssertion<F> =
  IsExact<F> extends true
    ? <Value>(value: Value) => asserts value is Failed<Value, Accepted<F>>
    : <Value>(value: Value, ...params: ParametersOf<F>) => Value;

type Curry<F, Word> = Word extends ParameterisedWord
  ? <const Params extends ParametersOf<F>>(...params: Params) => Check<AcceptedWith<Word, Params>>
  : (...params: ParametersOf<F>) => CheckOf<F, []>;

interface NegatedAssertions<W> {
  /** Throws a `CheckError` when the value passes. */
  readonly not: { readonly [Word in keyof W]: NegatedAssertion<W[Word]> };
}

interface Variants<W> {
  /** Each word, negated. */
  readonly not: { readonly [Word in keyof W]: Negation<W[Word]> };
  /** Each word as an assertion, which throws a `CheckError` when the value fails. */
  readonly assert: { readonly [Word in keyof W]: Assertion<W[Word], Word> } & NegatedAssertions<W>;
  /** Each word with its parameters first: the result is a check of one value. */
  readonly curry: { readonly [Word in keyof W]: Curry<W[Word], Word> };
}

/** The generated tables of a facade whose words are `W`. */
export type Tables<W> = Readonly<W> & Variants<W>;
