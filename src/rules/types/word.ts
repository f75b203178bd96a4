import type { Overlap } from '../../predicates/types/narrow.js';
import type { WordType } from '../../support/word-facts.js';
import type { CheckOf, CheckWith, IsReshaping, ParsedBy } from './check.js';
import type { Accepted, Claimable, ParametersOf, PartialPredicate, Trusted } from './signature.js';
import type { StandardSchema } from './standard.js';

export interface WordOptions<Params extends readonly unknown[] = never[]> {
  /** The only type of value that the word passes. It is tested first, so the predicate gets no other. */
  readonly type?: WordType | undefined;
  /** How messages describe a value that passes, in place of the name. A function gets the parameters, and gives the whole text. */
  readonly expected?: string | ((...params: Params) => string) | undefined;
  /** The least number of parameters, for a predicate whose `length` does not tell: one with rest or default parameters. */
  readonly parameters?: number | undefined;
  /** What the word means in JSON Schema: an object, or a function of the word's parameters that returns one. */
  readonly jsonSchema?: object | ((...params: Params) => object) | undefined;
}

/** What each `type` lets through. */
export interface ValueOfType {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  array: unknown[];
  object: object;
}

/** What may become a word that has a `type`. */
export type TypedSource<T> = ((value: T, ...params: never[]) => unknown) | StandardSchema;

/** The predicate `F` behind a test for the type `T`. */
export type Typed<F, T, Name> = PartialPredicate<
  Overlap<T, Accepted<Trusted<F, Name>>>,
  ParametersOf<Trusted<F, Name>>,
  Name
>;

/** The check of a word that means `Meaning`, and is made from `Source`. */
export type WordCheck<Meaning, Source> =
  true extends IsReshaping<Source>
    ? CheckWith<Accepted<Meaning>, ParsedBy<Source>, unknown extends Claimable<Meaning> ? false : true>
    : CheckOf<Meaning>;
