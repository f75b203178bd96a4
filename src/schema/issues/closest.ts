// Explains the failure of a union that has no tag to go by.
import { culpritOf, rejection, type Behaviour, type Part } from '../../rules/behaviour.js';
import { either } from '../../rules/logic.js';
import { formatPath } from '../../rules/path.js';
import type { Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import { typeOfWord } from '../../rules/word.js';
import { depthLimit } from './limits.js';
import { speakingOfMeant } from './meant.js';
import { reportedAsOneOf } from './reported-as.js';

/** More failing parts than this say nothing more about which alternative was meant. */
const MAX_COUNTED = 20;

interface NearMiss {
  readonly rule: Behaviour;
  readonly failing: Part[];
}

/** How a value fails an alternative, if it has that alternative's outer shape. */
function nearMiss(rule: Behaviour, value: unknown, run: Run): NearMiss[] {
  const failing = rule.failingParts?.(value, run, MAX_COUNTED);
  // A Standard Schema gives a failure of the whole value as a part, whatever the value's shape.
  const showsShape = (part: Part): boolean => part.path.length > 0 || ![rule.code, part.rule.code].includes('standard');
  return failing?.some(showsShape) ? [{ rule, failing }] : [];
}

function summarise({ failing }: NearMiss): string {
  const parts = failing.map(({ path, rule }) => (path.length > 0 ? `${formatPath(path)}: ${rule.expected}` : '…'));
  return `{ ${parts.join(', ')} }`;
}

export function hasShapeOf(culprit: Behaviour, value: unknown, run: Run): boolean {
  return nearMiss(culprit, value, run).length > 0;
}

/**
 * The alternative that comes closest, or what each of several would need. One that a limit cut off comes first. A parser
 * knows the `failures` of the members already.
 */
export function closestOf(
  members: readonly Rule[],
  value: unknown,
  run: Run,
  failures: readonly Rule[] = members,
): Behaviour {
  const undecided = failures.find((member) => member.test(value, run) === undefined);
  // The negation of a word, straight from an expression, has no cause to give.
  if (undecided) return undecided.cause || undecided.failingParts ? undecided : depthLimit;

  const culprits = failures.map((member) => culpritOf(member, value, run));
  const misses = culprits.flatMap((culprit) => nearMiss(culprit, value, run));
  const fewest = misses.reduce((least, miss) => Math.min(least, miss.failing.length), Infinity);
  const closest = misses.filter((miss) => miss.failing.length === fewest);
  const summaries = new Set(closest.length > 1 ? closest.map(summarise) : []);
  if (summaries.size > 1) return rejection('anyOf', either([...summaries]));
  const [first] = closest;
  if (first) return first.rule;

  const present = culprits.filter((_, index) => members[index] && typeOfWord(members[index]) !== 'nil');
  const whole = rejection('anyOf', either(culprits.map((culprit) => culprit.expected)));
  return speakingOfMeant({ ...whole, ...reportedAsOneOf(present) }, members, value, culprits);
}
