// A transform's function is written for what a parser gives it. So a check gives it the same: a copy of each container
// that the rule describes, with its conversions applied and without unknown keys.
import { hasProperties } from '../../../support/properties.js';
import { converts, isConversion } from '../../../rules/facts.js';
import type { Rule, TransformRule } from '../../../rules/rule.js';
import { createRun, type Run } from '../../../rules/run.js';
import { needsParser } from '../converted.js';
import { copyContainer } from './containers.js';
import { callTransform, copyByConversion } from './conversions.js';
import type { Context, Copying, Piece } from './copying.js';
import { copyByTargets } from './lazy.js';
import { copyByUnion } from './unions.js';

/** Whether only a parser can tell all that becomes of a value. A refinement asks for a parser in the same places. */
function isBeyondChecks(rule: Rule): boolean {
  if (rule.kind === 'object') return !!rule.rest && converts(rule.rest.key);
  return ['all', 'record', 'set', 'map'].includes(rule.kind) && converts(rule);
}

/** Adds the rules that have a say in the copy of `value`: those inside each wrapper, and the members of each `allOf`. */
function open(rule: Rule, value: unknown, context: Context, opened: Set<Rule>): void {
  if (!context.isForLaterKeys && isBeyondChecks(rule)) needsParser();
  switch (rule.kind) {
    case 'all':
      for (const member of rule.members) open(member, value, context, opened);
      return;
    case 'orNil':
      return value === rule.nil ? undefined : open(rule.inner, value, context, opened);
    case 'default':
      return value === undefined ? void opened.add(rule) : open(rule.inner, value, context, opened);
    case 'named':
    case 'message':
    case 'annotated':
    case 'refine':
      return open(rule.inner, value, context, opened);
    default:
      opened.add(rule);
  }
}

function isOwnCopy(rules: readonly Rule[], value: unknown): boolean {
  return !hasProperties(value) && !rules.some(converts);
}

/** Starts the copy of a piece, unless a parser would hand its value on as it is. */
function startCopy([given, value, context]: Piece): Copying | undefined {
  if (isOwnCopy(given, value)) return undefined;
  const opened = new Set<Rule>();
  for (const rule of given) open(rule, value, context, opened);
  const rules = [...opened];
  const conversion = rules.find(isConversion);
  if (conversion) return copyByConversion(conversion, value, context);
  if (rules.some(({ kind }) => kind === 'lazy')) return copyByTargets(rules, value, context);
  const union = rules.find((rule) => rule.kind === 'any');
  return union ? copyByUnion(union, rules, value, context) : copyContainer(rules, value, context);
}

/** Calls a transform's function for an input that has passed its rule. The result is lost if there is no argument. */
export function resultOf(rule: TransformRule, value: unknown, run: Run | undefined): unknown {
  // Most transforms take text, which needs no copy.
  if (isOwnCopy([rule.inner], value)) return rule.convert(value);
  const unfinished = [callTransform(rule, value, run ?? createRun(), false)];
  let copy: unknown;
  for (let copying; (copying = unfinished.at(-1));) {
    const next = copying.next(copy);
    if (next.done) {
      unfinished.pop();
      copy = next.value;
    } else {
      const inner = startCopy(next.value);
      if (inner) unfinished.push(inner);
      else copy = next.value[1];
    }
  }
  return copy;
}
