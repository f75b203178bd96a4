import type { ProvedBy } from '../../predicates/types/by-parameters.js';
import type { IsMarkedExact, Unbrand, Unmarked } from '../../predicates/types/guard.js';
import type { Refine } from '../../predicates/types/narrow.js';
import type { PartialGuard } from '../../predicates/types/partial-guard.js';
import type { IsUnion } from '../../support/types/tools.js';
import type { InputOf, StandardSchema } from './standard.js';

/** What a user may define: it takes any value, and its result counts by its truthiness. */
export type Predicate = (value: unknown, ...params: never[]) => unknown;

/** What may become a word: a predicate, or a Standard Schema. */
export type WordSource = Predicate | StandardSchema;

/** The type in a predicate's signature, brands included, or `unknown` if it is no guard or depends on a parameter. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a guard's type must fit its parameter, and only any fits all
export type Guarded<F> = F extends (value: any, ...params: never) => value is infer T
  ? [T] extends [never]
    ? unknown
    : T
  : unknown;

/** What holds of every value that `F` accepts. */
export type Accepted<F> = unknown extends Guarded<F> ? unknown : Unbrand<Guarded<F>>;

/** The values that `F` accepts for certain. */
export type Certain<F> = unknown extends Guarded<F> ? never : Unmarked<Guarded<F>>;

export type IsExact<F> =
  unknown extends Guarded<F> ? false : [Guarded<F>, IsUnion<F>] extends [Certain<F>, false] ? true : false;

type RefusedNil<F> = F extends unknown ? Exclude<null | undefined, Accepted<F>> : never;

/** What a guard for `F` may claim. Of several predicates that differ on `null` or `undefined`, that is nothing. */
export type Claimable<F> =
  IsUnion<F> extends true ? ([Accepted<F> & RefusedNil<F>] extends [never] ? Accepted<F> : unknown) : Accepted<F>;

export type ParametersOf<F> = F extends (value: never, ...params: infer Params) => unknown ? Params : never;

export type ParameterisedWord = keyof ProvedBy<unknown>;

/** What a word with these parameters proves. */
export type AcceptedWith<Word, Params extends readonly unknown[]> = ProvedBy<Params[0]>[Word & ParameterisedWord];

/** A predicate that narrows to some values of `T`, or not at all when `T` is unknown. */
export type PartialPredicate<T, Params extends readonly unknown[], Name> = unknown extends T
  ? (value: unknown, ...params: Params) => boolean
  : Params extends []
    ? PartialGuard<T, Name>
    : <Value>(value: Value, ...params: Params) => value is Refine<Value, T, Name>;

/** A Standard Schema that is no check: another library's, or a parser. Calling it, if that works, gives no verdict. */
export type IsForeign<F> = F extends StandardSchema
  ? F extends Predicate & { readonly '~standard': { readonly vendor: 'typekit' } }
    ? false
    : true
  : false;

/** A user's predicate as far as it can be trusted: its guard is partial unless it is marked exact. */
export type Trusted<F, Name> =
  true extends IsForeign<F>
    ? PartialPredicate<InputOf<F>, [], Name>
    : [IsMarkedExact<F>, IsUnion<F>] extends [true, false]
      ? (value: unknown) => value is Guarded<F>
      : PartialPredicate<Claimable<F>, ParametersOf<F>, Name>;
