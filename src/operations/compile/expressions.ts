// A rule compiles to an expression that gives its verdict on the variables `value` and `run`.
import type { Test } from '../../rules/behaviour.js';
import { negate } from '../../rules/logic.js';
import type { Rule } from '../../rules/rule.js';
import { anyUndecided, Code, define, join, js } from './code.js';

/** Gives the expression for a rule inside the one at hand. */
export type CompileInner = (rule: Rule) => Code;

/** An engine does not optimise a long function, so none has more steps than this. */
export const MAX_STEPS = 32;
/** What is nested deeper is compiled on first use, so that no schema is too deep for the call stack. */
export const MAX_NESTING = 64;

/** An expression that only calls a test. */
class TestCall extends Code {
  constructor(
    readonly test: Code,
    mayBeUndecided: boolean,
  ) {
    super(js`${test}(value, run)`.fragments, mayBeUndecided);
  }
}

export function callTest(test: Test | Code, { mayBeUndecided }: Pick<Code, 'mayBeUndecided'>): Code {
  return new TestCall(js`${test}`, mayBeUndecided);
}

/** The call of the function that `code` spells. */
export function callGenerated(code: Code): Code {
  return callTest(define(code), code);
}

/** The expression as a function. A plain call needs none around it, which would only take room on the call stack. */
export function toTest(expression: Code): Code {
  return expression instanceof TestCall ? expression.test : define(js`(value, run) => ${expression}`);
}

/** The same expression, as the call of a function. */
export function shortened(expression: Code): Code {
  return callTest(toTest(expression), expression);
}

export function groupsOf<Step>(steps: readonly Step[]): Step[][] {
  const count = Math.ceil(steps.length / MAX_STEPS);
  return Array.from({ length: count }, (_, index) => steps.slice(index * MAX_STEPS, (index + 1) * MAX_STEPS));
}

/** Combines any number of steps into one expression, by functions of at most `MAX_STEPS` each. */
export function inGroups<Step>(
  steps: readonly Step[],
  combineSteps: (steps: readonly Step[]) => Code,
  combineGroups: (groups: readonly Code[]) => Code,
): Code {
  if (steps.length <= MAX_STEPS) return combineSteps(steps);
  return combineGroups(groupsOf(steps).map((group) => shortened(combineSteps(group))));
}

/** As `everyTest`: it stops at the first expression that does not pass. */
export function every(expressions: readonly Code[]): Code {
  return inGroups(expressions, (group) => js`(${join(group, js` && `)})`, every);
}

function firstToPass(expressions: readonly Code[]): Code {
  if (!anyUndecided(expressions)) return js`(${join(expressions, js` || `)})`;
  const steps = expressions.map(
    (expression) => js`
      verdict = ${expression};
      if (verdict === true) return true;
      if (verdict === undefined) otherwise = undefined`,
  );
  return callGenerated(js`(value, run) => { let verdict, otherwise = false; ${join(steps)}; return otherwise; }`);
}

/** As `someTest`: it stops at the first expression that passes. If none does and one is undecided, so is the result. */
export function some(expressions: readonly Code[]): Code {
  return inGroups(expressions, firstToPass, some);
}

export function negated(expression: Code): Code {
  return expression.mayBeUndecided ? js`${negate}(${expression})` : js`!${expression}`;
}
