import { isObject } from '../predicates/object/object.js';
import { badArgument } from '../predicates/support/describe.js';
import { getOrAdd } from '../predicates/support/get-or-add.js';
import { isStackOverflow } from '../predicates/support/overflow.js';
import { rejectAll, type Rule } from '../rules/rule.js';
import type { Compile } from './compile.js';
import { knownFailures } from './failures.js';

const MAX_DEPTH = 1000;
/** Before this depth, a full call stack is a predicate's own fault and not the data's. */
const MIN_OVERFLOW_DEPTH = 100;

/** It has parts, so that `anyOf` takes it for the closest alternative. */
const depthLimit: Rule = {
  test: rejectAll,
  expected: `at most ${MAX_DEPTH} levels of nesting`,
  message: `the data has a cycle, or is nested deeper than the limit of ${MAX_DEPTH} levels`,
  parts: () => [],
};

let depth = 0;
/** Once set, every lazy rule fails until the outermost one has, so that no alternative goes down again. */
let isTooDeep = false;

function reachesLimit(value: unknown): boolean {
  // A primitive inside the deepest container adds no level.
  isTooDeep = depth > 0 && (isTooDeep || depth > (isObject(value) ? MAX_DEPTH - 1 : MAX_DEPTH));
  return isTooDeep;
}

export function lazyRule(compile: Compile, getSource: unknown): Rule {
  if (typeof getSource !== 'function') throw badArgument('The argument of lazy', 'a function', getSource);
  let compiled: Rule | undefined;
  const target = (): Rule => (compiled ??= compile((getSource as () => unknown)())); // it takes no arguments

  const test = (value: unknown): boolean => {
    if (reachesLimit(value) || knownFailures?.get(rule)?.has(value)) return false;
    depth++;
    try {
      if (target().test(value)) return !isTooDeep;
      if (knownFailures && !isTooDeep) getOrAdd(knownFailures, rule, () => new Set()).add(value);
    } catch (error) {
      if (depth < MIN_OVERFLOW_DEPTH || !isStackOverflow(error)) throw error;
      isTooDeep = true;
    } finally {
      depth--;
    }
    return false;
  };

  const rule: Rule = {
    test,
    expected: 'a value that passes its lazy rule',
    cause: (value) => (!test(value) && isTooDeep ? depthLimit : target()),
  };
  return rule;
}
