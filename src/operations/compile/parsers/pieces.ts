// A step compiles to an expression that gives its output for the variables `value` and `state`.
import { UNREADABLE } from '../../../support/field.js';
import type { RuleStep } from '../../shared/plans.js';
import { fail, type Step } from '../../shared/steps.js';
import { Code, define, js } from '../code.js';
import type { CompileInner } from '../expressions.js';

/** Gives the expression for a step inside the one at hand. */
export type CompileStep = (step: Step) => Code;

export interface Compilers {
  readonly compileStep: CompileStep;
  readonly compileRule: CompileInner;
}

/** An expression that only calls a step. */
class StepCall extends Code {
  constructor(readonly step: Code) {
    super(js`${step}(value, state)`.fragments, false);
  }
}

export function callStep(step: Step | Code): Code {
  return new StepCall(js`${step}`);
}

/** The variables that any expression may use, besides `state`. In a function the value as a whole is `whole`. */
export function declareVariables(): Code {
  return js`let value = whole, parsed, run;`;
}

/** The call of a generated step with this body. */
export function callBody(body: Code): Code {
  return callStep(define(js`(whole, state) => { ${declareVariables()} ${body} }`));
}

/** The expression as a function. */
export function toStep(expression: Code): Code {
  return expression instanceof StepCall ? expression.step : toStep(callBody(js`return ${expression};`));
}

/** Sets `value` by `read`, and `parsed` to its output. Only the read is guarded, so a user's exception gets through. */
export function parsePiece(read: Code, { rule, step }: RuleStep, compileStep: CompileStep): Code {
  return js`
    try { ${read} } catch { value = ${UNREADABLE}; }
    parsed = value === ${UNREADABLE} ? ${fail}(state, ${rule}) : ${compileStep(step)};`;
}
