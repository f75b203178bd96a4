import { culpritOf, someTest, type Part, type Rule } from '../rules/rule.js';
import type { Compile } from './compile.js';
import { fails } from './failures.js';
import { requireSome } from './logic.js';
import { formatPath } from './path.js';

/** More failing parts than this say nothing more about which alternative was meant. */
const MAX_COUNTED = 20;

interface NearMiss {
  readonly rule: Rule;
  readonly failing: Part[];
}

/** How a value fails an alternative, if it has that alternative's outer shape. */
function nearMiss(rule: Rule, value: unknown): NearMiss[] {
  const parts = rule.parts?.(value);
  const failing: Part[] = [];
  for (const part of parts ?? []) {
    if (fails(part) && failing.push(part) === MAX_COUNTED) break;
  }
  return parts ? [{ rule, failing }] : [];
}

function summarise({ failing }: NearMiss): string {
  return `{ ${failing.map(([key, rule]) => `${formatPath([key])}: ${rule.expected}`).join(', ')} }`;
}

function either(texts: string[]): string {
  return [...new Set(texts)].join(' | ');
}

/** A failure is explained by the alternative that comes closest, or by what each of several would need. */
export function anyOfRule(compile: Compile, ...sources: unknown[]): Rule {
  requireSome('anyOf', sources);
  const rules = sources.map((source, index) => compile(source, index));
  const test = someTest(rules.map((rule) => rule.test));
  return {
    test,
    expected: either(rules.map((rule) => rule.expected)),
    cause: (value) => {
      const culprits = rules.map((rule) => culpritOf(rule, value));
      const misses = culprits.flatMap((rule) => nearMiss(rule, value));
      const fewest = Math.min(...misses.map((miss) => miss.failing.length));
      const closest = misses.filter((miss) => miss.failing.length === fewest);
      if (new Set(closest.map(summarise)).size === 1) return closest[0]?.rule;
      return {
        test,
        expected: either(closest.length ? closest.map(summarise) : culprits.map((rule) => rule.expected)),
      };
    },
  };
}
