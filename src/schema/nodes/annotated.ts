import type { AnnotatedRule, Rule } from '../../rules/rule.js';
import { behaveAs } from './wrapper.js';

export function annotatedRule(inner: Rule, annotations: AnnotatedRule['annotations']): AnnotatedRule {
  // A derived schema is another rule, so it cannot have the same id.
  const around = (other: Rule): Rule => annotatedRule(other, { ...annotations, id: undefined });
  return { kind: 'annotated', ...behaveAs(inner), annotations, around };
}

/** Describes `other` as `rule` is described. It may pass other values, so the `jsonSchema` no longer holds. */
export function withNotesOf({ annotations }: AnnotatedRule, other: Rule): AnnotatedRule {
  return annotatedRule(other, { ...annotations, id: undefined, jsonSchema: undefined });
}
