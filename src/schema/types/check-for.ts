import type { IsSame } from '../../support/types/tools.js';
import type { AnyFunction } from '../../support/types/values.js';
import type { CanNarrow, LowerOf, Parse } from '../../registry/types/expression.js';
import type { Words } from '../../registry/types/words.js';
import type { AnySides, CheckWith, Narrows } from '../../rules/types/check.js';
import type { Accepted, IsForeign } from '../../rules/types/signature.js';
import type { InputOf, StandardSchema } from '../../rules/types/standard.js';
import type { IsUnchanging, RuleInput, RuleOutput } from './rule-type.js';

type NilAcceptedBy<R, Users> = R extends string
  ? LowerOf<Parse<R, Words<Users>>>
  : Extract<IsForeign<R> extends true ? InputOf<R> : Accepted<R>, null | undefined>;

type UncertainNil<R, Users> = R extends unknown ? Exclude<null | undefined, NilAcceptedBy<R, Users>> : never;

/** Which of `null` and `undefined` a rule accepts for certain. A union is a choice of rules, which must all agree. */
type CertainNil<R, Users> = Exclude<null | undefined, UncertainNil<R, Users>>;

type CertainNilOfAny<Rules extends readonly unknown[], Users> = {
  [Index in keyof Rules]: CertainNil<Rules[Index], Users>;
}[number];

/** `unknown[]` for a check of `unknown`, and a small other type for the rest, even for a check of a type parameter. */
type Outline<R> = R extends AnySides ? (unknown extends R[' input'] ? R[' input'] : never)[] : never;

/**
 * Whether a rule is an object of rules or a guarding check, and no choice of several. That can be told even where their
 * types are generic.
 */
type IsGuard<R, Choice = R> = R extends Narrows
  ? IsSame<Outline<R>, unknown[]> extends true
    ? false
    : [Choice] extends [R]
      ? true
      : false
  : R extends string | AnyFunction | StandardSchema<unknown>
    ? false
    : [Choice] extends [R]
      ? true
      : false;

type AreGuards<Rules extends readonly unknown[]> = { [Index in keyof Rules]: IsGuard<Rules[Index]> }[number];

/** Whether a guard can describe both branches of a check that accepts what any of the rules does. */
export type CanGuardAny<Rules extends readonly unknown[], Users> =
  AreGuards<Rules> extends true ? true : CanNarrow<RuleInput<Rules[number], Users>, CertainNilOfAny<Rules, Users>>;

/** The same for a check that accepts a `T` which passes all of the rules. */
export type CanGuardAll<Rules extends readonly unknown[], Users, T> = CanNarrow<T, CertainNil<Rules[number], Users>>;

/** The same for a check in which a function may refuse any value that `R` accepts, `null` and `undefined` included. */
export type CanGuardSome<R, Users> = CanNarrow<RuleInput<R, Users>, never>;

/**
 * The check that is built from the rules `Parts`, and converts nothing by itself: `Output` must be to their outputs what
 * `Input` is to their inputs. So where no part changes anything, the two need no comparing.
 */
export type CheckFrom<Parts, Users, Input, Output, IsGuard = true> = CheckWith<
  Input,
  Output,
  IsGuard,
  IsUnchanging<Parts, Users> extends true ? true : IsSame<Input, Output>
>;

/** The check that accepts what any of the rules does. It is a guard where one can describe both branches. */
export type CheckFor<Rules extends readonly unknown[], Users> = CheckFrom<
  Rules[number],
  Users,
  RuleInput<Rules[number], Users>,
  RuleOutput<Rules[number], Users>,
  CanGuardAny<Rules, Users>
>;
