import type { ProvedBy } from '../../predicates/types/by-parameters.js';
import type { IsMarkedExact, Unbrand, Unmarked } from '../../predicates/types/guard.js';
import type { Refine } from '../../predicates/types/narrow.js';

/** What a user may define: it takes any value, and its result counts by its truthiness. */
export type Predicate = (value: unknown, ...params: never[]) => unknown;

/** The type in a predicate's signature, brands included, or `unknown` when it is no guard. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a guard's type must fit its parameter, and only any fits all
export type Guarded<F> = F extends (value: any, ...params: never) => value is infer T ? T : unknown;

/** What holds of every value that `F` accepts. */
export type Accepted<F> = unknown extends Guarded<F> ? unknown : Unbrand<Guarded<F>>;

/** The values that `F` accepts for certain. */
export type Certain<F> = unknown extends Guarded<F> ? never : Unmarked<Guarded<F>>;

export type IsExact<F> = unknown extends Guarded<F> ? false : [Guarded<F>] extends [Certain<F>] ? true : false;

export type ParametersOf<F> = F extends (value: never, ...params: infer Params) => unknown ? Params : never;

export type ParameterisedWord = keyof ProvedBy<unknown>;

/** What a word with these parameters proves. */
export type AcceptedWith<Word extends ParameterisedWord, Params extends readonly unknown[]> = ProvedBy<Params[0]>[Word];

/** A predicate that narrows to some values of `T`, or not at all when `T` is unknown. */
export type PartialPredicate<T, Params extends readonly unknown[], Name> = unknown extends T
  ? (value: unknown, ...params: Params) => boolean
  : <Value>(value: Value, ...params: Params) => value is Refine<Value, T, Name>;

/** A user's predicate as far as it can be trusted: its guard is partial unless it is marked exact. */
export type Trusted<F, Name> =
  IsMarkedExact<F> extends true
    ? (value: unknown) => value is Guarded<F>
    : PartialPredicate<Accepted<F>, ParametersOf<F>, Name>;
