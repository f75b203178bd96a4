import type { Overlap } from '../../predicates/types/narrow.js';
import type { CheckWith } from '../../rules/types/check.js';
import type { MessageOption } from '../issues/wording.js';
import type { CanGuardSome, CheckFrom } from './check-for.js';
import type { CertainKeys, Picked } from './derived.js';
import type { Flatten } from './fields.js';
import type { RuleInput, RuleOutput } from './rule-type.js';

export interface RefineOptions<Key, Needs> {
  /** Where the issue is reported: a key, or the keys that lead there. */
  readonly path?: Key | (PropertyKey & {}) | readonly PropertyKey[] | undefined;
  /** The text, or a function that gives it. */
  readonly message?: MessageOption | undefined;
  /** The fields that the test reads. It then runs as soon as they pass, whatever the other fields hold. */
  readonly needs?: Needs;
}

/** What a test gets. Only the fields that it needs have passed. */
export type Needed<Parsed, Needs> = Needs extends readonly unknown[] ? Picked<Parsed, CertainKeys<Needs>> : Parsed;

/** What a guard leaves of the output. One that saw only the fields that it needs says nothing of the others. */
export type Proved<Parsed, Guarded, Needs> = Needs extends readonly unknown[]
  ? Flatten<Parsed & Guarded>
  : Overlap<Parsed, Guarded>;

/** The check of a rule with one more test, which passes only a `Guarded`. That is `unknown` unless the test is a guard. */
export type RefinedCheck<R, Users, Guarded, Needs> = {
  plain: CheckFrom<R, Users, RuleInput<R, Users>, RuleOutput<R, Users>, CanGuardSome<R, Users>>;
  narrowed: CheckWith<RuleInput<R, Users>, Proved<RuleOutput<R, Users>, Guarded, Needs>, CanGuardSome<R, Users>>;
}[unknown extends Guarded ? 'plain' : 'narrowed'];

export interface ReviewOptions<Needs> {
  /** The fields that the function reads. It then runs as soon as they pass, whatever the other fields hold. */
  readonly needs?: Needs;
}

/** One thing that `review` has found: a message, or a message with the keys that lead to its place. A falsy one is skipped. */
export type ReviewItem =
  | string
  | { readonly message: string; readonly path?: PropertyKey | readonly PropertyKey[] | undefined }
  | false
  | 0
  | 0n
  | null
  | undefined;
