import type { AnnotatedRule, Rule } from '../../rules/rule.js';
import { behaveAs } from './wrapper.js';

export function annotatedRule(inner: Rule, annotations: AnnotatedRule['annotations']): AnnotatedRule {
  // A derived schema is another rule, so it cannot have the same id.
  const around = (other: Rule): Rule => annotatedRule(other, { ...annotations, id: undefined });
  return { kind: 'annotated', ...behaveAs(inner), annotations, around };
}
