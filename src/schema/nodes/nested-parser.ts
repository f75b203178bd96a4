// A parser inside a schema is a Standard Schema like any other, but fails with its own codes and messages.
import { readField } from '../../support/field.js';
import type { Part } from '../../rules/behaviour.js';
import type { StandardRule } from '../../rules/rule.js';

/**
 * A parser's failed result gives its failing parts by a function under this key. Its issues would not do: they lack
 * the values that it read and transformed. A second copy of the package knows the key too, so its number must change
 * whenever `Part` does.
 */
export const FAILING_PARTS: unique symbol = /* @__PURE__ */ Symbol.for('typekit.failingParts.1');

/** The same rule, which prefers those parts to the issues. It is apart from `standardRule`, which every facade bundles. */
export function withParsersParts(rule: StandardRule): StandardRule {
  const finish: StandardRule['finish'] = (result, value) => {
    const getParts = readField(result, FAILING_PARTS) as (() => Part[]) | undefined; // a parser put it there
    return getParts ? { output: undefined, parts: getParts() } : rule.finish(result, value);
  };
  return {
    ...rule,
    finish,
    failingParts: (value, run, limit) => finish(rule.start(value, run), value).parts?.slice(0, limit),
  };
}
