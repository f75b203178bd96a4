// Reads the text that stands where a rule is given a value. The rule's own step decides on each reading.
import { isBlob } from '../../../predicates/platform/blob.js';
import { once } from '../../../support/once.js';
import type { Rule } from '../../../rules/rule.js';
import { lengthOf } from '../../../schema/items.js';
import { fail, FAILED, failureAt, failureOf, type Scope, type State, type Step } from '../step.js';
import { rulesOfValue } from '../structure.js';
import { createExplainText, withHint, type Attempt, type ExplainText } from './explain.js';
import { fieldsOfForm, isNoFile } from './forms.js';
import { REPEATED_KEY } from './hints.js';
import { narrow, type Offer } from './narrow.js';
import { ANY_READING, ARRAY_OF_ONE, FIELDS } from './offers.js';
import { READERS } from './readings.js';

type Place = 'field' | 'item';

/** What a rule may be offered in the place of text. */
interface Plan {
  readonly rule: Rule;
  readonly step: Step;
  readonly readingStep: Step | undefined;
  readonly arrayStep: Step | undefined;
  readonly takesFields: boolean;
  readonly hasDefault: boolean;
  readonly place: Place;
  readonly explainText: () => ExplainText;
}

/** It resolves lazy rules. */
function createPlan(rule: Rule, scope: Scope, place: Place): Plan {
  const stepFor = (offer: Offer): Step | undefined => {
    const part = narrow(rule, offer);
    return part && scope.stepOf(part);
  };
  return {
    rule,
    step: scope.stepOf(rule),
    readingStep: stepFor(ANY_READING),
    arrayStep: place === 'field' ? stepFor(ARRAY_OF_ONE) : undefined,
    takesFields: !!narrow(rule, FIELDS),
    hasDefault: rulesOfValue([rule]).some(({ kind }) => kind === 'default'),
    place,
    explainText: once(() => createExplainText(rule, scope)),
  };
}

/** Parses what the input stands for, and lets the issues speak of that. */
function parseAs(meaning: unknown, step: Step, { rule }: Plan, state: State): unknown {
  const output = step(meaning, state);
  return output === FAILED ? fail(state, failureAt(rule, { path: [], rule: state.failure, value: meaning })) : output;
}

function parseBlank(text: string, plan: Plan, state: State): unknown {
  const { step, arrayStep, hasDefault } = plan;
  if (hasDefault) return parseAs(undefined, step, plan, state);
  const asItIs = step(text, state);
  const output = asItIs === FAILED && arrayStep ? arrayStep([text], state) : asItIs;
  return output === FAILED ? parseAs(undefined, step, plan, state) : output;
}

function parseText(text: string, plan: Plan, state: State): unknown {
  const { rule, step, readingStep, arrayStep, explainText } = plan;
  const trimmed = text.trim();
  if (trimmed === '') return parseBlank(text, plan, state);
  const asItIs = step(text, state);
  if (asItIs !== FAILED) return asItIs;

  const { failure } = state;
  const attempts: Attempt[] = [];
  if (readingStep) {
    for (const { kind, read } of READERS) {
      const reading = read(trimmed);
      if (reading === undefined) continue;
      const output = readingStep(reading, state);
      if (output !== FAILED) return output;
      attempts.push({ kind, reading, failure: state.failure });
    }
  }
  if (arrayStep) return parseAs([text], arrayStep, plan, state);
  const cause = once(() => explainText()(text, failure, attempts, state));
  return fail(state, failureOf(rule, { test: failure.test, cause }));
}

/** For a value that has just failed: a single file may fill an array, and an array may be a repeated key. */
function reconsider(value: unknown, plan: Plan, state: State): unknown {
  const { rule, arrayStep, takesFields, place } = plan;
  if (arrayStep) return isBlob(value) ? parseAs([value], arrayStep, plan, state) : FAILED;
  if (place !== 'field' || takesFields || (lengthOf(value) ?? 0) < 2) return FAILED;
  const { failure } = state;
  const cause = once(() => withHint(failure, value, REPEATED_KEY, state));
  return fail(state, failureOf(rule, { test: failure.test, cause }));
}

export function textStep(rule: Rule, scope: Scope, place: Place): Step {
  const getPlan = once(() => createPlan(rule, scope, place));
  return (value, state) => {
    const plan = getPlan();
    if (typeof value === 'string') return parseText(value, plan, state);
    if (isNoFile(value)) return parseAs(undefined, plan.step, plan, state);
    const fields = plan.takesFields && fieldsOfForm(value);
    if (fields) return parseAs(fields, plan.step, plan, state);
    const output = plan.step(value, state);
    return output === FAILED ? reconsider(value, plan, state) : output;
  };
}

/** The step for the whole input. */
export function inputStep(rule: Rule, scope: Scope): Step {
  return textStep(rule, scope, 'field');
}
