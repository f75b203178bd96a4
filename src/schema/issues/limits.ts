import { rejection, type Behaviour } from '../../rules/behaviour.js';

export const MAX_DEPTH = 1000;

export const depthLimit: Behaviour = /* @__PURE__ */ rejection(
  'tooDeep',
  `at most ${MAX_DEPTH} levels of nesting`,
  `the data has a cycle, or is nested deeper than the limit of ${MAX_DEPTH} levels`,
);

/** A rule that gives no inner cause, such as a negation, made to name the limit when that left it undecided. */
export function namingLimit<R extends Behaviour>(rule: R): R {
  const cause: Behaviour['cause'] = (value, run) => (rule.test(value, run) === undefined ? depthLimit : undefined);
  return { ...rule, cause };
}
