import { createCombinator } from '../schema/combinator.js';
import * as rules from '../schema/rules.js';
import type { Combinators } from '../schema/types.js';
import { store } from './store.js';

/**
 * The check for a rule: an expression, a predicate, a class, another check, or an object of rules.
 *
 * @example
 * schema({ id: 'positive integer', born: Date })({ id: 1, born: new Date() }); // true
 */
export const schema: Combinators['schema'] = /* @__PURE__ */ createCombinator(store, rules.schema);

/**
 * The rule, or `undefined`. As a field, it may be missing.
 *
 * @example
 * schema({ note: optional('string') })({}); // true
 */
export const optional: Combinators['optional'] = /* @__PURE__ */ createCombinator(store, rules.optional);

/**
 * The rule, or `null`.
 *
 * @example
 * nullable('string')(null); // true
 */
export const nullable: Combinators['nullable'] = /* @__PURE__ */ createCombinator(store, rules.nullable);

/**
 * One of the given primitives.
 *
 * @example
 * oneOf('admin', 'guest')('root'); // false
 */
export const oneOf: Combinators['oneOf'] = /* @__PURE__ */ createCombinator(store, rules.oneOf);

/**
 * An array whose every item passes.
 *
 * @example
 * arrayOf('string')(['a', 1]); // false
 */
export const arrayOf: Combinators['arrayOf'] = /* @__PURE__ */ createCombinator(store, rules.arrayOf);

/**
 * An array with exactly one item for each rule.
 *
 * @example
 * tupleOf('string', 'number')(['a', 1]); // true
 */
export const tupleOf: Combinators['tupleOf'] = /* @__PURE__ */ createCombinator(store, rules.tupleOf);

/**
 * An object whose own enumerable string keys, and their values, all pass.
 *
 * @example
 * recordOf('non-empty string', 'number')({ a: 1 }); // true
 */
export const recordOf: Combinators['recordOf'] = /* @__PURE__ */ createCombinator(store, rules.recordOf);

/**
 * A Set whose every member passes.
 *
 * @example
 * setOf('odd')(new Set([1, 3])); // true
 */
export const setOf: Combinators['setOf'] = /* @__PURE__ */ createCombinator(store, rules.setOf);

/**
 * A Map whose keys and values all pass.
 *
 * @example
 * mapOf('string', Date)(new Map([['now', new Date()]])); // true
 */
export const mapOf: Combinators['mapOf'] = /* @__PURE__ */ createCombinator(store, rules.mapOf);

/**
 * Every rule, in order. It stops at the first failure, so a later rule may rely on an earlier one.
 *
 * @example
 * allOf('integer', isx.curry.inRange(1, 9))(10); // false
 */
export const allOf: Combinators['allOf'] = /* @__PURE__ */ createCombinator(store, rules.allOf);

/**
 * At least one of the rules.
 *
 * @example
 * anyOf('string', arrayOf('string'))(['a']); // true
 */
export const anyOf: Combinators['anyOf'] = /* @__PURE__ */ createCombinator(store, rules.anyOf);

/**
 * An object of rules that allows no other keys.
 *
 * @example
 * exact({ id: 'integer' })({ id: 1, admin: true }); // false
 */
export const exact: Combinators['exact'] = /* @__PURE__ */ createCombinator(store, rules.exact);

/**
 * A rule that is built on first use, so that a schema can refer to itself.
 *
 * @example
 * type Chain = { next?: Chain | undefined };
 * const Chain: Check<Chain> = schema({ next: optional(lazy(() => Chain)) });
 * Chain({ next: { next: {} } }); // true
 */
export const lazy: Combinators['lazy'] = /* @__PURE__ */ createCombinator(store, rules.lazy);

/**
 * The rule, with one issue in your own words when it fails.
 *
 * @example
 * message('non-blank string', 'please enter a name').issues('')[0]?.message; // 'please enter a name'
 */
export const message: Combinators['message'] = /* @__PURE__ */ createCombinator(store, rules.message);

/**
 * Anything that fails the rule.
 *
 * @example
 * not(oneOf('root'))('ada'); // true
 */
export const not: Combinators['not'] = /* @__PURE__ */ createCombinator(store, rules.not);
