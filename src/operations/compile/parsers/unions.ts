import type { Rule } from '../../../rules/rule.js';
import type { UnionPlan } from '../../shared/plans.js';
import { FAILED } from '../../shared/steps.js';
import { js, type Code } from '../code.js';
import { pickByTag, readTag } from '../union.js';
import { requireKeyed } from './objects.js';
import { callBody, callStep, toStep, type CompileStep } from './pieces.js';

export function compileUnionStep({ rule, stepOf, tryAlternatives, resume }: UnionPlan, compileStep: CompileStep): Code {
  const tagging = rule.tagging();
  if (!tagging) return compileStep(tryAlternatives);
  // Unions by a further tag can be very many, so each waits for its first use.
  const compileChoice = (choice: Rule): Code => (choice.kind === 'any' ? callStep : compileStep)(stepOf(choice));
  const otherwise = tagging.untagged ? compileChoice(tagging.untagged) : js`${FAILED}`;
  const pick = pickByTag(tagging, compileChoice, otherwise, {
    toFunction: toStep,
    call: callStep,
    use: (output) => js`parsed = ${output}`,
  });
  return callBody(js`
    ${requireKeyed(tagging.key, callStep(tryAlternatives))}
    ${readTag(tagging, false)}
    ${pick};
    return parsed === ${FAILED} ? ${resume}(whole, tag, ${tagging}, state) : parsed;`);
}
