import { compileExpression, type Resolver } from '../../registry/expression.js';
import { rejectAll } from '../../rules/behaviour.js';
import { opaqueRule } from '../../rules/opaque.js';
import type { Rule } from '../../rules/rule.js';

interface Lookup extends Pick<Resolver, 'find'> {
  readonly onUnknown: (text: string) => void;
  readonly onMalformed: (error: TypeError) => void;
}

/** Compiles an expression, unless some of its text has no meaning: then the whole has none. */
export function compileIfKnown(expression: string, { find, onUnknown, onMalformed }: Lookup): Rule | undefined {
  let isKnown = true;
  const giveUp = (): Rule => {
    isKnown = false;
    return opaqueRule(rejectAll, expression);
  };
  const rule = compileExpression(expression, {
    find,
    unknown: (text) => {
      onUnknown(text);
      return giveUp();
    },
    malformed: (error) => {
      onMalformed(error);
      return giveUp();
    },
  });
  return isKnown ? rule : undefined;
}
