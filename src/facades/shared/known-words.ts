import { compileExpression, type Resolver } from '../../registry/expression.js';
import { rejectAll } from '../../rules/behaviour.js';
import { opaqueRule } from '../../rules/opaque.js';
import type { Rule } from '../../rules/rule.js';

/** Compiles an expression, unless some of its text has no meaning: then the whole has none. */
export function compileIfKnown(
  expression: string,
  find: Resolver['find'],
  onUnknown?: (text: string, isNegated?: boolean) => void,
): Rule | undefined {
  let isKnown = true;
  const unknown: Resolver['unknown'] = (text, isNegated) => {
    onUnknown?.(text, isNegated);
    isKnown = false;
    return opaqueRule(rejectAll, text);
  };
  const rule = compileExpression(expression, { find, unknown });
  return isKnown ? rule : undefined;
}
