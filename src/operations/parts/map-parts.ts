import { badArgument } from '../../support/describe.js';
import { getOrAdd } from '../../support/get-or-add.js';
import type { Rule } from '../../rules/rule.js';
import type { AnyCheck } from '../../rules/types/check.js';
import { rememberingMapper, type RuleMapper } from '../../schema/derived/map-inner.js';
import { functionRule } from '../../schema/sources/function-rule.js';
import { checkFor, readCheck } from './checks.js';
import { rebuild } from './rebuild.js';
import type { SomeCheck } from './types.js';

type Replace = (inner: AnyCheck) => SomeCheck;

/** For each function, what `mapParts` has made of each rule. */
const mappers = /* @__PURE__ */ new WeakMap<Replace, RuleMapper>();

function createMapper(replace: Replace): RuleMapper {
  const change = (inner: Rule): Rule => {
    const check = checkFor(inner);
    const other = replace(check);
    if (other === check) return inner;
    readCheck("The result of mapParts' function", other);
    return functionRule(other);
  };
  return rememberingMapper((rule) => rebuild(rule, change));
}

/**
 * The same check, with each rule directly inside it replaced by what `replace` returns. To go deeper, call `mapParts` in
 * `replace`. The result is remembered for each check and function, so that a recursive schema stays recursive.
 *
 * @example
 * import { nullable, schema } from 'typekit';
 * import { mapParts } from 'typekit/parts';
 *
 * mapParts(schema({ id: 'integer' }), (field) => nullable(field))({ id: null }); // true
 */
export function mapParts(check: SomeCheck, replace: (inner: AnyCheck) => SomeCheck): AnyCheck<unknown> {
  const rule = readCheck('The first argument of mapParts', check);
  if (typeof replace !== 'function') throw badArgument('The second argument of mapParts', 'a function', replace);
  const mapped = getOrAdd(mappers, replace, createMapper)(rule);
  return mapped === rule ? (check as AnyCheck) : checkFor(mapped); // `readCheck` has seen that it is one
}
