// The steps that put another value in the place of the input: defaults and fallbacks.
import { withPathInFront } from '../../../rules/issues.js';
import type { DefaultRule, FallbackRule, Rule } from '../../../rules/rule.js';
import { copyDeeply } from '../../../schema/sources/deep-copy.js';
import { valueOf } from '../../../schema/sources/user-function.js';
import { THE_INPUT } from '../analysis/input-side.js';
import { andThen, followedBy, runApart } from '../waiting/sequence.js';
import { tentative } from '../waiting/tally.js';
import { failAs, issuesOf } from './failures.js';
import { deferredStep, FAILED, sideState, type Scope, type State, type Step } from './step.js';
import { nilStep, wrapperStep } from './wrappers.js';

/** The same step, for a value that is no part of the input. Before any recursive rule, there is nothing to keep apart. */
export function aside(step: Step): Step {
  return (value, state) => (state.run ? runApart(step, value, sideState(state), state) : step(value, state));
}

/** The step of a rule for a default, which is a value and never text to be read. */
function valueStep(rule: Rule, scope: Scope): Step {
  return aside(deferredStep(scope, () => scope.with({ reader: undefined }).stepOf(rule)));
}

function failAsLater(rule: Rule, output: unknown, input: unknown, state: State): unknown {
  return andThen(output, state, (late) => (late === FAILED ? failAs(rule, input, state) : late));
}

export function defaultStep(rule: DefaultRule, scope: Scope): Step {
  const parseValue = valueStep(rule.inner, scope);
  const fillIn: Step = (_value, state) => {
    const input = rule.freshValue();
    const output = parseValue(input, state);
    if (output !== FAILED) return output;
    // What an async test says may change from day to day, so its failure is the data's and not the program's.
    if (state.pending) return failAsLater(rule, output, input, state);
    const problems = issuesOf(input, sideState(state)).map((issue) => withPathInFront(issue).message);
    throw new TypeError(`The default must pass its rule: ${problems.join('; ')}`);
  };
  return nilStep(undefined, fillIn, wrapperStep(rule, scope));
}

/** Fills in a default that goes through `joined`, which has the rules of other members too. If they refuse it, the key must be sent. */
export function joinedDefaultStep(rule: DefaultRule, joined: Rule, scope: Scope): Step {
  const parseValue = valueStep(joined, scope);
  return (_value, state) => {
    const input = rule.freshValue();
    return failAsLater(rule, parseValue(input, state), input, state);
  };
}

export function fallbackStep({ inner, substitute }: FallbackRule, scope: Scope): Step {
  return followedBy(tentative(scope.stepOf(inner)), (output, value) => {
    if (output !== FAILED) return output;
    return substitute === THE_INPUT ? value : copyDeeply(valueOf(substitute));
  });
}
