import type { Narrow, Overlap, Readable, Without } from '../../../predicates/types/narrow.js';
import type { BooleanCheck, Check, CheckOf } from '../../../rules/types/check.js';
import type { IsParameterised } from '../../../registry/types/words.js';
import type { Accepted, AcceptedWith, IsExact, ParametersOf } from '../../../rules/types/signature.js';

/** What is known of a `Value` that passed `F`, without any brand. */
export type Passed<Value, F> = Extract<
  IsExact<F> extends true ? Narrow<Value, Accepted<F>> : Overlap<Value, Accepted<F>>,
  Value
>;

/** What is known of a `Value` that failed an exact guard for `T`. Only a nil test says anything useful of `unknown`. */
export type Failed<Value, T> = Extract<
  0 extends 1 & Value
    ? Value
    : [unknown, T] extends [Value, null | undefined]
      ? Without<Value, T>
      : Exclude<Value, Readable<T>>,
  Value
>;

type Negation<F> =
  IsExact<F> extends true
    ? <Value>(value: Value) => value is Without<Value, Accepted<F>>
    : (value: unknown, ...params: ParametersOf<F>) => boolean;

type Assertion<F, Word> =
  IsParameterised<F, Word> extends true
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

type Curry<F, Word> =
  IsParameterised<F, Word> extends true
    ? <const Params extends ParametersOf<F>>(...params: Params) => Check<AcceptedWith<Word, Params>>
    : (...params: ParametersOf<F>) => CheckOf<F, []>;

/** The overload for a word that also takes options. They change what it accepts, so such a call narrows nothing. */
type WithOptions<Options, Word, Overload> = Word extends keyof Options ? Overload : unknown;

type OptionsOf<Options, Word> = Options[Word & keyof Options];

type TestWithOptions<Options, Word> = WithOptions<
  Options,
  Word,
  (value: unknown, options: OptionsOf<Options, Word>) => boolean
>;

type AssertionWithOptions<Options, Word> = WithOptions<
  Options,
  Word,
  <Value>(value: Value, options: OptionsOf<Options, Word>) => Value
>;

interface NegatedAssertions<W, Options> {
  /** Throws a `CheckError` when the value passes. */
  readonly not: { readonly [Word in keyof W]: AssertionWithOptions<Options, Word> & NegatedAssertion<W[Word]> };
}

interface Variants<W, Options> {
  /** Each word, negated. */
  readonly not: { readonly [Word in keyof W]: TestWithOptions<Options, Word> & Negation<W[Word]> };
  /** Each word as an assertion, which throws a `CheckError` when the value fails. */
  readonly assert: {
    readonly [Word in keyof W]: AssertionWithOptions<Options, Word> & Assertion<W[Word], Word>;
  } & NegatedAssertions<W, Options>;
  /** Each word with its parameters first: the result is a check of one value. */
  readonly curry: {
    readonly [Word in keyof W]: WithOptions<Options, Word, (options: OptionsOf<Options, Word>) => BooleanCheck> &
      Curry<W[Word], Word>;
  };
}

/** The generated tables of a facade whose words are `W`, of which those in `Options` also take options. */
export type Tables<W, Options = unknown> = {
  readonly [Word in keyof W]: TestWithOptions<Options, Word> & W[Word];
} & Variants<W, Options>;
