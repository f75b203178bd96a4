// Reads the text that stands where a rule is given a value. The rule's own step decides on each reading.
import { isBlob } from '../../../predicates/platform/blob.js';
import type { Rule } from '../../../rules/rule.js';
import { lengthOf } from '../../../schema/items.js';
import { deferStep, fail, FAILED, failureAt, failureOf, once, type Scope, type State, type Step } from '../step.js';
import { rulesOfValue } from '../structure.js';
import { createExplainText, withHint, type Attempt } from './explain.js';
import { fieldsOfForm, isNoFile } from './forms.js';
import { REPEATED_KEY } from './hints.js';
import { narrow, type Offer } from './narrow.js';
import { ANY_READING, ARRAY_OF_ONE, FIELDS } from './offers.js';
import { READERS } from './readings.js';

type Place = 'field' | 'item';

function createTextStep(rule: Rule, scope: Scope, place: Place): Step {
  const stepFor = (offer: Offer): Step | undefined => {
    const part = narrow(rule, offer);
    return part && scope.stepOf(part);
  };
  const step = scope.stepOf(rule);
  const readingStep = stepFor(ANY_READING);
  const arrayStep = place === 'field' ? stepFor(ARRAY_OF_ONE) : undefined;
  const takesFields = !!narrow(rule, FIELDS);
  const hasDefault = rulesOfValue([rule]).some(({ kind }) => kind === 'default');
  const explainText = once(() => createExplainText(rule, scope));

  /** Parses what the input stands for, and lets the issues speak of that. */
  const parseAs = (parse: Step, meaning: unknown, state: State): unknown => {
    const output = parse(meaning, state);
    return output === FAILED ? fail(state, failureAt(rule, { path: [], rule: state.failure, value: meaning })) : output;
  };

  const parseBlank = (text: string, state: State): unknown => {
    let output: unknown = hasDefault ? FAILED : step(text, state);
    if (output === FAILED && !hasDefault && arrayStep) output = arrayStep([text], state);
    return output === FAILED ? parseAs(step, undefined, state) : output;
  };

  const parseText = (text: string, state: State): unknown => {
    const trimmed = text.trim();
    if (trimmed === '') return parseBlank(text, state);
    const asItIs = step(text, state);
    if (asItIs !== FAILED) return asItIs;

    const { failure } = state;
    const attempts: Attempt[] = [];
    for (const { kind, read } of READERS) {
      const reading = readingStep && read(trimmed);
      if (!readingStep || reading === undefined) continue;
      const output = readingStep(reading, state);
      if (output !== FAILED) return output;
      attempts.push({ kind, reading, failure: state.failure });
    }
    if (arrayStep) return parseAs(arrayStep, [text], state);
    const cause = once(() => explainText()(text, failure, attempts, state));
    return fail(state, failureOf(rule, { test: failure.test, cause }));
  };

  const parseObject = (object: object, state: State): unknown => {
    if (isNoFile(object)) return parseAs(step, undefined, state);
    const fields = takesFields && fieldsOfForm(object);
    if (fields) return parseAs(step, fields, state);
    const output = step(object, state);
    if (output !== FAILED) return output;
    if (arrayStep) return isBlob(object) ? parseAs(arrayStep, [object], state) : FAILED;
    if (place !== 'field' || takesFields || (lengthOf(object) ?? 0) < 2) return FAILED;
    const { failure } = state;
    const cause = once(() => withHint(failure, object, REPEATED_KEY, state));
    return fail(state, failureOf(rule, { test: failure.test, cause }));
  };

  return (value, state) => {
    if (typeof value === 'string') return parseText(value, state);
    return typeof value === 'object' && value !== null ? parseObject(value, state) : step(value, state);
  };
}

export function textStep(rule: Rule, scope: Scope, place: Place): Step {
  return deferStep(() => createTextStep(rule, scope, place));
}
