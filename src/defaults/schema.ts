import { createCombinator } from '../schema/combinator.js';
import * as rules from '../schema/rules.js';
import type { Combinators } from '../schema/types.js';
import { store } from './store.js';

/** The check for a rule: an expression, a predicate, a class, another check, or an object of rules. */
export const schema: Combinators['schema'] = /* @__PURE__ */ createCombinator(store, rules.schema);

/** The rule, or `undefined`. As a field, it may be missing. */
export const optional: Combinators['optional'] = /* @__PURE__ */ createCombinator(store, rules.optional);

/** The rule, or `null`. */
export const nullable: Combinators['nullable'] = /* @__PURE__ */ createCombinator(store, rules.nullable);

/** One of the given primitives. */
export const oneOf: Combinators['oneOf'] = /* @__PURE__ */ createCombinator(store, rules.oneOf);

/** An array whose every item passes. */
export const arrayOf: Combinators['arrayOf'] = /* @__PURE__ */ createCombinator(store, rules.arrayOf);

/** An array with exactly one item for each rule. */
export const tupleOf: Combinators['tupleOf'] = /* @__PURE__ */ createCombinator(store, rules.tupleOf);

/** An object whose own enumerable string keys, and their values, all pass. */
export const recordOf: Combinators['recordOf'] = /* @__PURE__ */ createCombinator(store, rules.recordOf);

/** A Set whose every member passes. */
export const setOf: Combinators['setOf'] = /* @__PURE__ */ createCombinator(store, rules.setOf);

/** A Map whose keys and values all pass. */
export const mapOf: Combinators['mapOf'] = /* @__PURE__ */ createCombinator(store, rules.mapOf);

/** Every rule, in order. It stops at the first failure, so a later rule may rely on an earlier one. */
export const allOf: Combinators['allOf'] = /* @__PURE__ */ createCombinator(store, rules.allOf);

/** At least one of the rules. */
export const anyOf: Combinators['anyOf'] = /* @__PURE__ */ createCombinator(store, rules.anyOf);

/** An object of rules that allows no other keys. */
export const exact: Combinators['exact'] = /* @__PURE__ */ createCombinator(store, rules.exact);

/** A rule that is built on first use, so that a schema can refer to itself. */
export const lazy: Combinators['lazy'] = /* @__PURE__ */ createCombinator(store, rules.lazy);

/** The rule, with one issue in your own words when it fails. */
export const message: Combinators['message'] = /* @__PURE__ */ createCombinator(store, rules.message);

/** Anything that fails the rule. */
export const not: Combinators['not'] = /* @__PURE__ */ createCombinator(store, rules.not);
