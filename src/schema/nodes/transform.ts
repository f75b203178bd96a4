import type { Rule, TransformRule } from '../../rules/rule.js';
import { behaveAs } from './wrapper.js';

export function transformRule(
  inner: Rule,
  convert: (value: unknown) => unknown,
  output: Rule | undefined,
): TransformRule {
  const around = (other: Rule): Rule => transformRule(other, convert, output);
  return { kind: 'transform', ...behaveAs(inner), convert, output, around };
}
