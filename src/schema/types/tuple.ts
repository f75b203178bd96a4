import type { WhenKnown } from '../../support/types/tools.js';
import type { OwnPredicates } from '../../registry/types/words.js';
import type { AnySides } from '../../rules/types/check.js';
import type { RuleInput } from './rule-type.js';

/**
 * Whether an item may be `optional` or have a default. Its type does not tell, so any check that takes `undefined` counts.
 * An expression does only through a word of the user's, which may be such a check.
 */
type MayBeMissing<R, Users> = R extends AnySides | `${string}${keyof OwnPredicates<Users> & string}${string}`
  ? undefined extends RuleInput<R, Users>
    ? true
    : false
  : false;

/** Moves each item that may be missing from the end of `Items` to `End`. One that a parser fills in is no longer `undefined`. */
type WithOptionalEnd<Rules, Items extends readonly unknown[], Users, End extends unknown[] = []> = [
  Rules,
  Items,
] extends [readonly [...infer EarlierRules, infer Rule], readonly [...infer Earlier, infer Item]]
  ? [undefined, true] extends [Item, MayBeMissing<Rule, Users>]
    ? WithOptionalEnd<EarlierRules, Earlier, Users, [Item?, ...End]>
    : [...Items, ...End]
  : [...Items, ...End];

/** The tuple of the `Items` that the `Rules` accept, or that they give. */
export type TupleOf<Rules, Items, Users> = Items extends readonly unknown[]
  ? WhenKnown<Items[number], undefined extends Items[number] ? WithOptionalEnd<Rules, Items, Users> : Items, Items>
  : never;
