// Copies a value by recursive rules: each object once, and no deeper than the limit.
import { getOrAdd } from '../../../support/get-or-add.js';
import { memoOf } from '../../../support/memo.js';
import { hasProperties } from '../../../support/properties.js';
import type { Rule } from '../../../rules/rule.js';
import { MAX_DEPTH } from '../../issues/limits.js';
import { CUT_OFF, type Context, type Copying } from './copying.js';

/** The copies that one list of rules has made, and the same for each list that is one rule longer. */
interface Shelf {
  readonly copies: Map<unknown, unknown>;
  readonly longer: Map<Rule, Shelf>;
}

const createShelf = (): Shelf => ({ copies: new Map(), longer: new Map() });

function shelfFor(rules: readonly Rule[], { run, owner }: Context): Shelf {
  const root = getOrAdd(memoOf<Shelf>(run, shelfFor), owner, createShelf);
  return rules.reduce((shelf, rule) => getOrAdd(shelf.longer, rule, createShelf), root);
}

export function* copyByTargets(rules: readonly Rule[], value: unknown, context: Context): Copying {
  const { run } = context;
  const targets = rules.map((rule) => (rule.kind === 'lazy' ? rule.target() : rule));
  const shelf = shelfFor(targets, context);
  const depth = hasProperties(value) && value !== run.innermost ? run.depth + 1 : run.depth;
  if (depth > MAX_DEPTH || run.entered.includes(shelf)) return CUT_OFF;
  if (!hasProperties(value))
    return yield [targets, value, { ...context, run: { ...run, entered: [...run.entered, shelf] } }];

  const { copies } = shelf;
  if (copies.has(value)) return copies.get(value);
  // Until its copy is made the object has none, which is what a cycle finds.
  copies.set(value, CUT_OFF);
  const copy = yield [targets, value, { ...context, run: { ...run, depth, innermost: value } }];
  copies.set(value, copy);
  return copy;
}
