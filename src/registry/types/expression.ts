import type { Anything, Mark, Narrow, Overlap, Readable } from '../../predicates/types/narrow.js';
import type { Accepted, Certain, ParametersOf } from '../../rules/types/signature.js';

/** One alternative of an expression: it accepts only `Upper`, all of `Lower`, and nothing of `Excluded`. */
interface Bounds<Upper, Lower, Excluded> {
  upper: Upper;
  lower: Lower;
  excluded: Excluded;
}

type AnyBounds = Bounds<unknown, unknown, unknown>;

type Replace<Text, Space extends string> = Text extends `${infer Before}${Space}${infer After}`
  ? Replace<`${Before} ${After}`, Space>
  : Text;

type Trim<Text> = Text extends ` ${infer Rest}` ? Trim<Rest> : Text extends `${infer Rest} ` ? Trim<Rest> : Text;

/** Nothing is known of a word that is not declared, or that has parameters. */
type Lookup<Word, W> = Word extends keyof W ? ([] extends ParametersOf<W[Word]> ? W[Word] : unknown) : unknown;

type Disjoint<T, Member = Anything> = Member extends unknown
  ? [Overlap<Member, T>] extends [never]
    ? Member
    : never
  : never;

type AddTerm<B extends AnyBounds, Term, W, IsNegated = false> = Term extends `!${infer Rest}` | `non-${infer Rest}`
  ? AddTerm<B, Rest, W, IsNegated extends true ? false : true>
  : IsNegated extends true
    ? Bounds<
        B['upper'],
        Overlap<B['lower'], Disjoint<Accepted<Lookup<Term, W>>>>,
        B['excluded'] | Certain<Lookup<Term, W>>
      >
    : Bounds<
        Overlap<B['upper'], Accepted<Lookup<Term, W>>>,
        Overlap<B['lower'], Certain<Lookup<Term, W>>>,
        B['excluded']
      >;

type Alternative<
  Text,
  W,
  B extends AnyBounds = Bounds<unknown, unknown, never>,
> = Text extends `${infer Term} ${infer Rest}`
  ? Alternative<Rest, W, Term extends '' ? B : AddTerm<B, Term, W>>
  : AddTerm<B, Text, W>;

type Alternatives<Text, W> = Text extends `${infer First}|${infer Rest}`
  ? Alternative<Trim<First>, W> | Alternatives<Rest, W>
  : Alternative<Trim<Text>, W>;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** The bounds of each alternative. Of a union of expressions only one is tested, so nothing is known. */
export type Parse<Expression, W> =
  true extends IsUnion<Expression>
    ? Bounds<unknown, never, never>
    : Alternatives<Replace<Replace<Replace<Expression, '\n'>, '\t'>, '\r'>, W>;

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

type MarkUncertain<T, Lower, Expression, Value> = T extends Readable<Lower> ? T : Mark<T, Expression, Value>;

/**
 * What an expression leaves of `Value` when it holds. While `Value` is generic, the compiler goes by the constraint
 * of `Result`, which is far cheaper than expanding the rest.
 */
export type Matched<Value, Expression, W> = [
  MarkUncertain<Candidates<Value, Parse<Expression, W>>, LowerOf<Parse<Expression, W>>, Expression, Value>,
] extends [infer Result extends Readable<UpperOf<Parse<Expression, W>>>]
  ? Extract<Result, Value>
  : never;

/** The expression itself if it narrows, so that an overload can turn the others away. */
export type Narrowing<Expression, W> =
  CanNarrow<UpperOf<Parse<Expression, W>>, LowerOf<Parse<Expression, W>>> extends true ? Expression : never;
