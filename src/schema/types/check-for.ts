import type { IsSame, IsUnion } from '../../support/types/tools.js';
import type { AnyFunction } from '../../support/types/values.js';
import type { CanNarrow, LowerOf, Parse } from '../../registry/types/expression.js';
import type { Words } from '../../registry/types/words.js';
import type { Check, CheckWith } from '../../rules/types/check.js';
import type { Accepted, IsForeign } from '../../rules/types/signature.js';
import type { InputOf, StandardSchema } from '../../rules/types/standard.js';
import type { RuleInput, RuleOutput } from './rule-type.js';

type NilAcceptedBy<R, Users> = R extends string
  ? LowerOf<Parse<R, Words<Users>>>
  : Extract<IsForeign<R> extends true ? InputOf<R> : Accepted<R>, null | undefined>;

type UncertainNil<R, Users> = R extends unknown ? Exclude<null | undefined, NilAcceptedBy<R, Users>> : never;

/** Which of `null` and `undefined` a rule accepts for certain. A union is a choice of rules, which must all agree. */
type CertainNil<R, Users> = Exclude<null | undefined, UncertainNil<R, Users>>;

type CertainNilOfAny<Rules extends readonly unknown[], Users> = {
  [Index in keyof Rules]: CertainNil<Rules[Index], Users>;
}[number];

/** Whether a rule is an object of rules or a guarding check. That can be told even where their types are generic. */
type IsGuard<R> = R extends StandardSchema
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a guard's type must fit its parameter, and only any fits all
    R extends (value: any) => value is any
    ? IsSame<R, Check<unknown>> extends true
      ? false
      : true
    : false
  : R extends string | AnyFunction
    ? false
    : true;

type AreGuards<Rules extends readonly unknown[]> = {
  [Index in keyof Rules]: IsGuard<Rules[Index]> extends true
    ? IsUnion<Rules[Index]> extends true
      ? false
      : true
    : false;
}[number];

type CanGuard<Rules extends readonly unknown[], Users, Join, T> = Join extends 'all'
  ? CanNarrow<T, CertainNil<Rules[number], Users>>
  : AreGuards<Rules> extends true
    ? true
    : CanNarrow<T, CertainNilOfAny<Rules, Users>>;

/**
 * The check that accepts what any of the rules does, or all of them, and whose parser gives a `Parsed`. It is a guard
 * where one can describe both branches.
 */
export type CheckFor<
  Rules extends readonly unknown[],
  Users,
  T = RuleInput<Rules[number], Users>,
  Parsed = RuleOutput<Rules[number], Users>,
  Join = 'any',
> = CheckWith<T, Parsed, CanGuard<Rules, Users, Join, T>>;
