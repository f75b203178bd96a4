import { attempt } from '../../../support/attempt.js';
import { getOrAdd } from '../../../support/get-or-add.js';
import type { Rule } from '../../../rules/rule.js';
import { leadsToLazy } from '../../../schema/derived/leads-to-lazy.js';
import {
  type Slot,
  planOf,
  withPlan,
  type FollowedPlan,
  type NilPlan,
  type Plan,
  type StepCompiler,
} from '../../shared/plans.js';
import { fail, FAILED, type Step } from '../../shared/steps.js';
import { join, js, type Code } from '../code.js';
import { MAX_NESTING, MAX_STEPS } from '../expressions.js';
import type { Workshop } from '../generate.js';
import { createRuleCompiler } from '../rules.js';
import { isTaggingKnown } from '../tagging.js';
import { compileAlternatives } from './alternatives.js';
import { compileListStep, compileRecordStep } from './collections.js';
import { compileObjectStep } from './objects.js';
import { type Compilers, callBody, callStep, toStep, type CompileStep } from './pieces.js';
import { compileUnionStep } from './unions.js';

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
      return compileObjectStep(plan, compilers);
    case 'list':
      return plan.items.length > MAX_STEPS ? undefined : compileListStep(plan, compileStep);
    case 'record':
      return compileRecordStep(plan, compilers);
    case 'union':
      return compileUnionStep(plan, compileStep);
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

/** Gives the union of a plan whose code cannot be written without building a lazy rule. That code waits for first use. */
function unreadyUnionOf(plan: Plan | undefined): Rule | undefined {
  if (plan?.kind === 'union') return isTaggingKnown(plan.rule) ? undefined : plan.rule;
  return plan?.kind === 'alternatives' && leadsToLazy(plan.rule) ? plan.rule : undefined;
}

/** For one parser. A step without a plan stays as it is, and the steps that it calls are generated all the same. */
export function createStepCompiler(workshop: Workshop): StepCompiler {
  const { generate, prepare } = workshop;
  const compileRule = createRuleCompiler(workshop);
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
    return (plan && !unreadyUnionOf(plan) && expressionOf(plan)) || callStep(step);
  }

  function functionOf(step: Step): Code {
    const plan = planOf(step);
    return toStep((plan && expressionOf(plan)) ?? callStep(step));
  }

  /** By now the platform may forbid new code. */
  const compileNow = (step: Step): Step => attempt(() => generate<Step>(functionOf(step))) ?? step;

  /** The steps that wait to be generated together: a call of `new Function` for each would be slow. */
  let batch: { readonly code: Code; readonly slot: Slot<Step> }[] = [];

  function generateBatch(): void {
    const entries = batch;
    batch = [];
    const steps = attempt(() =>
      generate<Step[]>(
        js`[${join(
          entries.map(({ code }) => code),
          js`,`,
        )}]`,
      ),
    );
    entries.forEach(({ slot }, index) => (slot.current = steps?.[index] ?? slot.current));
  }

  function compileOnFirstUse(step: Step): Step {
    const plan = planOf(step);
    // A leaf is worth generating only as part of its container.
    if (!plan || plan.kind === 'leaf') return step;
    const slot: Slot<Step> = { current: (value, state) => (slot.current = compileNow(step))(value, state) };
    const addToBatch = (): void => {
      if (batch.push({ code: functionOf(step), slot }) === 1) prepare(generateBatch);
    };
    prepare(addToBatch, unreadyUnionOf(plan));
    return withPlan((value, state) => slot.current(value, state), plan);
  }

  return { compileNow: (step) => (unreadyUnionOf(planOf(step)) ? step : compileNow(step)), compileOnFirstUse, prepare };
}
