import { attempt } from '../../../support/attempt.js';
import { getOrAdd } from '../../../support/get-or-add.js';
import { planOf, withPlan, type FollowedPlan, type NilPlan, type Plan, type StepCompiler } from '../../shared/plans.js';
import { fail, FAILED, type Step } from '../../shared/steps.js';
import { js, type Code } from '../code.js';
import { MAX_NESTING, MAX_STEPS } from '../expressions.js';
import { createGenerate } from '../generate.js';
import type { Link } from '../link.js';
import { createRuleCompiler } from '../rules.js';
import { compileAlternatives } from './alternatives.js';
import { compileList, compileRecord } from './collections.js';
import { compileObject } from './objects.js';
import { type Compilers, callBody, callStep, toStep, type CompileStep } from './pieces.js';
import { compileUnion } from './unions.js';

function compileFollowed({ step, finish, resume }: FollowedPlan, compileStep: CompileStep): Code {
  if (!finish) return js`((parsed = ${compileStep(step)}) === ${FAILED} ? ${resume}(value, state) : parsed)`;
  return callBody(js`
    parsed = ${compileStep(step)};
    return parsed === ${FAILED} ? ${resume}(value, state) : ${finish}(parsed, value, state);`);
}

function compileNil({ nil, nilStep, step }: NilPlan, compileStep: CompileStep): Code {
  const output = nilStep ? callStep(nilStep) : js`value`;
  return js`(value === ${nil === null ? js`null` : js`undefined`} ? ${output} : ${compileStep(step)})`;
}

/** `undefined` for what is better left to the plain step. */
function compilePlan(plan: Plan, compilers: Compilers): Code | undefined {
  const { compileStep, compileRule } = compilers;
  switch (plan.kind) {
    case 'leaf':
      return js`(run = state.run, ${compileRule(plan.rule)} ? value : ${fail}(state, ${plan.rule}))`;
    case 'object':
      return compileObject(plan, compilers);
    case 'list':
      return plan.items.length > MAX_STEPS ? undefined : compileList(plan, compileStep);
    case 'record':
      return compileRecord(plan, compilers);
    case 'union':
      return compileUnion(plan, compileStep);
    case 'alternatives':
      return compileAlternatives(plan, compilers);
    case 'followed':
      return compileFollowed(plan, compileStep);
    case 'nil':
      return compileNil(plan, compileStep);
    case 'branch':
      return callBody(js`
        run = state.run;
        return ${compileRule(plan.test)} ? ${compileStep(plan.step)} : ${compileStep(plan.otherwise)};`);
    case 'waiting':
      return callBody(js`return state.waiting ? ${callStep(plan.ifWaiting)} : ${compileStep(plan.step)};`);
  }
}

/** For one parser. A step without a plan stays as it is, and the steps that it calls are generated all the same. */
export function createStepCompiler(link: Link): StepCompiler {
  const generate = createGenerate(link);
  const compileRule = createRuleCompiler(generate);
  const expressions = new Map<Plan, Code | undefined>();
  let nesting = 0;

  function expressionOf(plan: Plan): Code | undefined {
    nesting++;
    try {
      return getOrAdd(expressions, plan, () => compilePlan(plan, { compileStep, compileRule }));
    } finally {
      nesting--;
    }
  }

  function compileStep(step: Step): Code {
    const plan = nesting > MAX_NESTING ? undefined : planOf(step);
    return (plan && expressionOf(plan)) ?? callStep(step);
  }

  /** By now the platform may forbid new code. */
  function compileNow(step: Step): Step {
    const plan = planOf(step);
    const generated = attempt(() => {
      const expression = plan && expressionOf(plan);
      return expression && generate<Step>(toStep(expression));
    });
    return generated ?? step;
  }

  function compileOnFirstUse(step: Step): Step {
    const plan = planOf(step);
    let compiled: Step | undefined;
    return plan ? withPlan((value, state) => (compiled ??= compileNow(step))(value, state), plan) : step;
  }

  return { compileNow, compileOnFirstUse, prepare: () => undefined };
}
