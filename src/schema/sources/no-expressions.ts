import { quoteName } from '../../support/describe.js';
import { createToRule, type ToRule } from './to-rule.js';

function refuseExpression(expression: string): never {
  const advice = 'give a predicate such as isString, or import from typekit/schema';
  throw new TypeError(`typekit/mini reads no expression, such as ${quoteName(expression)}: ${advice}`);
}

export const toRuleWithoutWords: ToRule = /* @__PURE__ */ createToRule(refuseExpression);
