import { isPlainObject } from '../../predicates/object/plain-object.js';
import { isRegExp } from '../../predicates/object/regexp.js';
import { badArgument } from '../../support/describe.js';
import { enumerableSymbols } from '../../support/properties.js';
import { DEFAULTS } from '../../rules/behaviour.js';
import { prefixPath } from '../../rules/path.js';
import type { PatternRule, Rule } from '../../rules/rule.js';
import { isStandardSchema, standardRule } from '../../rules/standard.js';
import { withParsersParts } from '../nodes/nested-parser.js';
import { objectRule } from '../nodes/object.js';
import { functionRule } from './function-rule.js';

/** Turns what a user wrote into a rule, or throws a `TypeError` that says where it is wrong. */
export type ToRule = (source: unknown, key?: PropertyKey) => Rule;

function patternRule(pattern: RegExp): PatternRule {
  // A search with the flag `g` or `y` writes to its RegExp, and the user's may be frozen.
  const copy = new RegExp(pattern);
  return {
    kind: 'pattern',
    ...DEFAULTS,
    pattern,
    test: (value) => typeof value === 'string' && value.search(copy) !== -1,
    expected: `a string that matches ${String(pattern)}`,
    code: 'matches',
    params: [pattern],
    baseType: 'string',
  };
}

type ReadExpression = (expression: string) => Rule;

function leafRule(readExpression: ReadExpression, source: unknown): Rule {
  if (typeof source === 'string') return readExpression(source);
  if (typeof source === 'function') return functionRule(source);
  if (isRegExp(source)) return patternRule(source);
  throw badArgument('A rule', 'an expression, a function or a plain object of rules', source);
}

export function createToRule(readExpression: ReadExpression): ToRule {
  const toRule = (source: unknown, path: PropertyKey[], ancestors: unknown[]): Rule => {
    if (isPlainObject(source) && !ancestors.includes(source) && !isStandardSchema(source)) {
      const lineage = [...ancestors, source];
      const keys = [...Object.keys(source), ...enumerableSymbols(source)];
      return objectRule(keys.map((key) => ({ key, rule: toRule(source[key], [...path, key], lineage) })));
    }
    try {
      if (ancestors.includes(source)) throw new TypeError('A rule contains itself: use lazy');
      const standard = standardRule(source);
      return standard ? withParsersParts(standard) : leafRule(readExpression, source);
    } catch (error) {
      throw error instanceof TypeError ? new TypeError(prefixPath(path, error.message)) : error;
    }
  };
  return (source, key) => toRule(source, key === undefined ? [] : [key], []);
}
