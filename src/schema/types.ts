import type { Primitive } from '../predicates/types/narrow.js';
import type { BooleanCheck, Check } from '../rules/types/check.js';
import type { CertainNil, CertainNilOfAll, CheckFor, InferAll, InferRecord, InferRule, RuleSource } from './infer.js';

/** `schema` and its combinators, for a registry with the predicates `Users`. */
export interface Combinators<Users = TypekitPredicates> {
  /** The check for a rule: an expression, a predicate, a class, another check, or an object of rules. */
  schema: <const R extends RuleSource>(rule: R) => CheckFor<InferRule<R, Users>, CertainNil<R, Users>>;
  /** The rule, or `undefined`. As a field, it may be missing. */
  optional: <const R extends RuleSource>(
    rule: R,
  ) => CheckFor<InferRule<R, Users> | undefined, CertainNil<R, Users> | undefined>;
  /** The rule, or `null`. */
  nullable: <const R extends RuleSource>(rule: R) => CheckFor<InferRule<R, Users> | null, CertainNil<R, Users> | null>;
  /** One of the given primitives. */
  oneOf: <const Literals extends readonly Primitive[]>(...literals: Literals) => Check<Literals[number]>;
  /** An array whose every item passes. */
  arrayOf: <const R extends RuleSource>(item: R) => Check<InferRule<R, Users>[]>;
  /** An array with exactly one item for each rule. */
  tupleOf: <const Rules extends readonly RuleSource[]>(
    ...items: Rules
  ) => Check<{ -readonly [Index in keyof Rules]: InferRule<Rules[Index], Users> }>;
  /** An object whose own enumerable string keys, and their values, all pass. */
  recordOf: <const Key extends RuleSource, const Value extends RuleSource>(
    key: Key,
    value: Value,
  ) => Check<InferRecord<InferRule<Key, Users>, InferRule<Value, Users>>>;
  /** A Set whose every member passes. */
  setOf: <const R extends RuleSource>(member: R) => Check<Set<InferRule<R, Users>>>;
  /** A Map whose keys and values all pass. */
  mapOf: <const Key extends RuleSource, const Value extends RuleSource>(
    key: Key,
    value: Value,
  ) => Check<Map<InferRule<Key, Users>, InferRule<Value, Users>>>;
  /** Every rule, in order. It stops at the first failure, so a later rule may rely on an earlier one. */
  allOf: <const Rules extends readonly RuleSource[]>(
    ...rules: Rules
  ) => CheckFor<InferAll<Rules, Users>, CertainNilOfAll<Rules, Users>>;
  /** At least one of the rules. */
  anyOf: <const Rules extends readonly RuleSource[]>(
    ...rules: Rules
  ) => CheckFor<InferRule<Rules[number], Users>, CertainNil<Rules[number], Users>>;
  /** Anything that fails the rule. */
  not: (rule: RuleSource) => BooleanCheck;
  /** An object of rules that allows no other keys. */
  exact: <const R extends Exclude<RuleSource, string>>(fields: R) => Check<InferRule<R, Users>>;
  /** A rule that is built on first use, so that a schema can refer to itself. */
  lazy: <const R extends RuleSource>(getRule: () => R) => CheckFor<InferRule<R, Users>, CertainNil<R, Users>>;
  /** The rule, with one issue in your own words when it fails. */
  message: <const R extends RuleSource>(rule: R, text: string) => CheckFor<InferRule<R, Users>, CertainNil<R, Users>>;
}
