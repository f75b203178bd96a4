// The lists of rules that stand for one value, as rules themselves.
import type { Part, Test } from '../../../rules/behaviour.js';
import { allRule } from '../../../rules/logic.js';
import { opaqueRule } from '../../../rules/opaque.js';
import type { Rule } from '../../../rules/rule.js';
import { createRun, type Run } from '../../../rules/run.js';
import { rememberingJoins } from '../../shared/joins.js';
import { isLeaf } from '../analysis/structure.js';

/** The one rule that builds a value, and the rules that only test it. */
export interface Division {
  readonly builder: Rule;
  readonly tests: readonly Rule[];
}

/** Lists the rules that a value must pass, each once. An `allOf` among them is replaced by its members, unless it only tests. */
export function flatten(rules: readonly Rule[]): Rule[] {
  const members = new Set<Rule>();
  const opened = new Set<Rule>();
  const add = (rule: Rule): void => {
    if (isLeaf(rule) || (rule.kind !== 'all' && rule.kind !== 'annotated')) return void members.add(rule);
    if (opened.has(rule)) return;
    opened.add(rule);
    for (const inner of rule.kind === 'all' ? rule.members : [rule.inner]) add(inner);
  };
  rules.forEach(add);
  return [...members];
}

const joins = /* @__PURE__ */ new WeakSet<Rule>();

/** A new `allOf` that no user has written. */
function createJoin(members: readonly Rule[]): Rule {
  const rule = allRule(members, ' & ');
  joins.add(rule);
  return rule;
}

export function isWrittenByUser(rule: Rule): boolean {
  return !joins.has(rule);
}

const joinMembers = /* @__PURE__ */ rememberingJoins(createJoin);

/** The `allOf` of these rules. The same rules give the same one. */
export function joinOf(rules: readonly Rule[]): Rule {
  return joinMembers(flatten(rules));
}

/** The join of a rule and a `marker`, which passes anything. Issues do not mention the marker. */
export function joinBeside(marker: Rule, rule: Rule): Rule {
  const join = { ...allRule([marker, rule], ' & '), expected: rule.expected };
  joins.add(join);
  return join;
}

/** What an alternative of a merged union was made of. */
export interface Origin {
  readonly alternative: Rule;
  readonly others: readonly Rule[];
}

const origins = /* @__PURE__ */ new WeakMap<Rule, Origin>();

/** The `allOf` of `members`, with one `alternative` of a `union` among them in that union's place. */
export function joinAlternative(members: readonly Rule[], union: Rule, alternative: Rule): Rule {
  const rule = createJoin(members.map((member) => (member === union ? alternative : member)));
  origins.set(rule, { alternative, others: members.filter((member) => member !== union) });
  return rule;
}

export function originOf(rule: Rule): Origin | undefined {
  return origins.get(rule);
}

/** A test that a merged container needs beside it. A value passes if `findParts` finds none that fails. */
export function ruleOfParts(expected: string, findParts: (value: unknown, run: Run) => Part[]): Rule {
  const test: Test = (value, run) => findParts(value, run ?? createRun()).length === 0;
  return { ...opaqueRule(test, expected), failingParts: findParts };
}
