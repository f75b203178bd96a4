import type { Call } from '../rules/behaviour.js';
import { isPlainlyAsync } from '../rules/facts.js';
import { needsParseAsync } from '../rules/promises.js';
import type { Rule } from '../rules/rule.js';

/** The guard of an async schema. It throws whatever the value, and not only when that gets as far as the async rule. */
export function guardIfAsync(rule: Rule): Call | undefined {
  return isPlainlyAsync(rule) ? () => needsParseAsync() : undefined;
}
