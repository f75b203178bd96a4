import type { Brand } from '../../predicates/types/guard.js';
import type { Anything, Mark, Narrow, Overlap, Readable } from '../../predicates/types/narrow.js';
import type { IsUnion } from '../../support/types/tools.js';
import type { Accepted, AcceptedWith, Certain, ParametersOf } from '../../rules/types/signature.js';
import type { Alternatives, Term } from './terms.js';
import type { Catalog, IsParameterised, OwnBrand } from './words.js';

/** One alternative of an expression: it accepts only `Upper`, all of `Lower`, and nothing of `Excluded`. */
interface Bounds<Upper, Lower, Excluded> {
  upper: Upper;
  lower: Lower;
  excluded: Excluded;
}

type AnyBounds = Bounds<unknown, unknown, unknown>;

type NothingKnown = Bounds<unknown, never, never>;

/** A term's predicate. Nothing is known of a word that is not declared, or that lacks its parameters. */
type Lookup<Word, Params, W> = Word extends keyof W
  ? Params extends unknown[]
    ? IsParameterised<W[Word], Word> extends true
      ? (value: unknown) => value is AcceptedWith<Word, Params> & Brand<Word>
      : W[Word]
    : [] extends ParametersOf<W[Word]>
      ? W[Word]
      : unknown
  : unknown;

type Disjoint<T, Member = Anything> = Member extends unknown
  ? [Overlap<Member, T>] extends [never]
    ? Member
    : never
  : never;

type AddTerm<B extends AnyBounds, F, IsNegated> = IsNegated extends true
  ? Bounds<B['upper'], Overlap<B['lower'], Disjoint<Accepted<F>>>, B['excluded'] | Certain<F>>
  : Bounds<Overlap<B['upper'], Accepted<F>>, Overlap<B['lower'], Certain<F>>, B['excluded']>;

/** A quoted `|` is text if the word is defined, and starts an alternative if it is not. */
type IsAmbiguous<Word, Params, W> = Params extends unknown[]
  ? Word extends keyof W
    ? false
    : [Extract<Params[number], `${string}|${string}`>] extends [never]
      ? false
      : true
  : false;

/** The bounds of one alternative. */
export type BoundsOf<Terms, W, B extends AnyBounds = Bounds<unknown, unknown, never>> = Terms extends [
  infer First extends Term,
  ...infer Rest,
]
  ? IsAmbiguous<First['word'], First['params'], W> extends true
    ? NothingKnown
    : BoundsOf<Rest, W, AddTerm<B, Lookup<First['word'], First['params'], W>, First['isNegated']>>
  : B;

/** The bounds of each alternative. Of a union of expressions only one is tested, so nothing is known. */
export type Parse<Expression, W> =
  IsUnion<Expression> extends true ? NothingKnown : BoundsOf<Alternatives<Expression>, W>;

/** What holds of every value that a parsed expression accepts. */
export type UpperOf<B> = B extends AnyBounds
  ? [B['excluded']] extends [never]
    ? B['upper']
    : Exclude<unknown extends B['upper'] ? Anything : B['upper'], B['excluded']>
  : never;

/** The values that a parsed expression accepts for certain. */
export type LowerOf<B> = B extends AnyBounds ? B['lower'] : never;

/** Whether a guard can describe both branches. It cannot when it may or may not accept `null` or `undefined`. */
export type CanNarrow<Upper, Lower> = unknown extends Upper
  ? false
  : [Extract<Upper, null | undefined>] extends [Lower]
    ? true
    : false;

/** The members of `Value` that a parsed expression may accept. */
export type Candidates<Value, B> = B extends AnyBounds
  ? Exclude<
      [UpperOf<B>] extends [B['lower']] ? Narrow<Value, UpperOf<B>> : Overlap<Value, UpperOf<B>>,
      Readable<B['excluded']>
    >
  : never;

/** An expression that is one word of the catalog shares its brand, unless the facade gives it another meaning. */
type BrandOf<Expression, W> = Expression extends keyof Catalog & keyof W
  ? W[Expression] extends Catalog[Expression]
    ? Expression
    : OwnBrand<Expression>
  : Expression;

type MarkUncertain<T, Lower, Name, Value> = T extends Readable<Lower> ? T : Mark<T, Name, Value>;

/**
 * What an expression leaves of `Value` when it holds. While `Value` is generic, the compiler goes by the constraint
 * of `Result`, which is far cheaper than expanding the rest.
 */
export type Matched<Value, Expression, W> = [
  MarkUncertain<Candidates<Value, Parse<Expression, W>>, LowerOf<Parse<Expression, W>>, BrandOf<Expression, W>, Value>,
] extends [infer Result extends Readable<UpperOf<Parse<Expression, W>>>]
  ? Extract<Result, Value>
  : never;

/** The expression itself if it narrows, so that an overload can turn the others away. */
export type Narrowing<Expression, W> =
  CanNarrow<UpperOf<Parse<Expression, W>>, LowerOf<Parse<Expression, W>>> extends true ? Expression : never;
