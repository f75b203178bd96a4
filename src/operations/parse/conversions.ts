// The steps that put another value in the place of the input: defaults, transforms and other libraries' schemas.
import { once } from '../../support/once.js';
import { withPathInFront } from '../../rules/issues.js';
import type { DefaultRule, StandardRule, TransformRule } from '../../rules/rule.js';
import { copyDeeply } from './copy.js';
import { issuesOf } from './issues.js';
import { fail, FAILED, failureAt, failureOf, sideState, type Scope, type Step } from './step.js';
import { wrapperStep } from './wrappers.js';

export function defaultStep(rule: DefaultRule, scope: Scope): Step {
  const step = wrapperStep(rule, scope);
  if (scope.isDry) return (value, state) => (value === undefined ? value : step(value, state));

  const { fallback } = rule;
  // A default is a value, and never text to be read.
  const fallbackStep = once(() => scope.with({ isText: false }).stepOf(rule.inner));
  return (value, state) => {
    if (value !== undefined) return step(value, state);
    const input = copyDeeply(typeof fallback === 'function' ? Reflect.apply(fallback, undefined, []) : fallback);
    const own = sideState(state);
    const output = fallbackStep()(input, own);
    if (output !== FAILED) return output;
    const problems = issuesOf(input, own).map((issue) => withPathInFront(issue).message);
    throw new TypeError(`The default must pass its rule: ${problems.join('; ')}`);
  };
}

export function transformStep(rule: TransformRule, scope: Scope): Step {
  const step = wrapperStep(rule, scope);
  if (scope.isDry) return step;

  const { convert, output } = rule;
  return (value, state) => {
    const parsed = step(value, state);
    if (parsed === FAILED) return FAILED;
    const converted = convert(parsed);
    if (!output || output.test(converted, sideState(state).run)) return converted;
    return fail(state, failureAt(rule, { path: [], rule: output, value: converted }));
  };
}

export function standardStep(rule: StandardRule, scope: Scope): Step {
  return (value, state) => {
    const { output, parts } = rule.finish(rule.start(value, state.run), value);
    if (!parts) return scope.isDry ? value : output;
    return fail(state, failureOf(rule, { failingParts: (_value, _run, limit) => parts.slice(0, limit) }));
  };
}
