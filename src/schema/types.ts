import type { Primitive } from '../predicates/types/narrow.js';
import type { BooleanCheck, Check } from '../registry/types/check.js';
import type { CertainNil, CertainNilOfAll, CheckFor, InferAll, InferRecord, InferRule, RuleSource } from './infer.js';

/** `schema` and its combinators, for a registry with the predicates `Users`. */
export interface Combinators<Users = TypekitPredicates> {
  /**
   * The check for a rule: an expression, a predicate, a class, another check, or an object of rules.
   *
   * @example
   * schema({ id: 'positive integer', born: Date })({ id: 1, born: new Date() }); // true
   */
  schema: <const R extends RuleSource>(rule: R) => CheckFor<InferRule<R, Users>, CertainNil<R, Users>>;
  /**
   * The rule, or `undefined`. As a field, it may be missing.
   *
   * @example
   * schema({ note: optional('string') })({}); // true
   */
  optional: <const R extends RuleSource>(
    rule: R,
  ) => CheckFor<InferRule<R, Users> | undefined, CertainNil<R, Users> | undefined>;
  /**
   * The rule, or `null`.
   *
   * @example
   * nullable('string')(null); // true
   */
  nullable: <const R extends RuleSource>(rule: R) => CheckFor<InferRule<R, Users> | null, CertainNil<R, Users> | null>;
  /**
   * One of the given primitives.
   *
   * @example
   * oneOf('admin', 'guest')('root'); // false
   */
  oneOf: <const Literals extends readonly Primitive[]>(...literals: Literals) => Check<Literals[number]>;
  /**
   * An array whose every item passes.
   *
   * @example
   * arrayOf('string')(['a', 1]); // false
   */
  arrayOf: <const R extends RuleSource>(item: R) => Check<InferRule<R, Users>[]>;
  /**
   * An array with exactly one item for each rule.
   *
   * @example
   * tupleOf('string', 'number')(['a', 1]); // true
   */
  tupleOf: <const Rules extends readonly RuleSource[]>(
    ...items: Rules
  ) => Check<{ -readonly [Index in keyof Rules]: InferRule<Rules[Index], Users> }>;
  /**
   * An object whose own enumerable string keys, and their values, all pass.
   *
   * @example
   * recordOf('non-empty string', 'number')({ a: 1 }); // true
   */
  recordOf: <const Key extends RuleSource, const Value extends RuleSource>(
    key: Key,
    value: Value,
  ) => Check<InferRecord<InferRule<Key, Users>, InferRule<Value, Users>>>;
  /**
   * A Set whose every member passes.
   *
   * @example
   * setOf('odd')(new Set([1, 3])); // true
   */
  setOf: <const R extends RuleSource>(member: R) => Check<Set<InferRule<R, Users>>>;
  /**
   * A Map whose keys and values all pass.
   *
   * @example
   * mapOf('string', Date)(new Map([['now', new Date()]])); // true
   */
  mapOf: <const Key extends RuleSource, const Value extends RuleSource>(
    key: Key,
    value: Value,
  ) => Check<Map<InferRule<Key, Users>, InferRule<Value, Users>>>;
  /**
   * Every rule, in order. It stops at the first failure, so a later rule may rely on an earlier one.
   *
   * @example
   * allOf('integer', isx.curry.inRange(1, 9))(10); // false
   */
  allOf: <const Rules extends readonly RuleSource[]>(
    ...rules: Rules
  ) => CheckFor<InferAll<Rules, Users>, CertainNilOfAll<Rules, Users>>;
  /**
   * At least one of the rules.
   *
   * @example
   * anyOf('string', arrayOf('string'))(['a']); // true
   */
  anyOf: <const Rules extends readonly RuleSource[]>(
    ...rules: Rules
  ) => CheckFor<InferRule<Rules[number], Users>, CertainNil<Rules[number], Users>>;
  /**
   * Anything that fails the rule.
   *
   * @example
   * not(oneOf('root'))('ada'); // true
   */
  not: (rule: RuleSource) => BooleanCheck;
  /**
   * An object of rules that allows no other keys.
   *
   * @example
   * exact({ id: 'integer' })({ id: 1, admin: true }); // false
   */
  exact: <const R extends Exclude<RuleSource, string>>(fields: R) => Check<InferRule<R, Users>>;
  /**
   * A rule that is built on first use, so that a schema can refer to itself.
   *
   * @example
   * type Chain = { next?: Chain | undefined };
   * const Chain: Check<Chain> = schema({ next: optional(lazy(() => Chain)) });
   * Chain({ next: { next: {} } }); // true
   */
  lazy: <const R extends RuleSource>(getRule: () => R) => CheckFor<InferRule<R, Users>, CertainNil<R, Users>>;
  /**
   * The rule, with one issue in your own words when it fails.
   *
   * @example
   * message('non-blank string', 'please enter a name').issues('')[0]?.message; // 'please enter a name'
   */
  message: <const R extends RuleSource>(rule: R, text: string) => CheckFor<InferRule<R, Users>, CertainNil<R, Users>>;
}
