// Much of a schema's code is generated on first use. Some platforms allow that only while a module loads, so `compile`
// works off the whole backlog before it returns.
import { MAX_NESTED_LAZY } from '../../rules/children.js';
import { hasLazy } from '../../rules/facts.js';
import type { Rule } from '../../rules/rule.js';
import type { Prepare } from '../shared/plans.js';

/** Unions by further tags can be more than any data reaches. What is past this is left to first use. */
const MAX_TASKS = 100_000;

export interface Backlog {
  readonly prepare: Prepare;
  readonly workOff: () => void;
}

/** Unless it `isEager`, it takes no work that would build a lazy rule. */
export function createBacklog(isEager: boolean): Backlog {
  let tasks: (() => unknown)[] | undefined = [];
  let nestedLazyRules = 0;
  const mayTake = (rule: Rule): boolean => {
    if (!isEager) return !hasLazy(rule);
    return rule.kind !== 'lazy' || !rule.isNested || ++nestedLazyRules <= MAX_NESTED_LAZY;
  };
  return {
    prepare: (work, rule) => {
      if (tasks && tasks.length < MAX_TASKS && (!rule || mayTake(rule))) tasks.push(work);
    },
    workOff: () => {
      // A task may add others.
      for (const task of tasks ?? []) task();
      tasks = undefined;
    },
  };
}
