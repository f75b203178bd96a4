import type { DefaultRule, Rule } from '../../rules/rule.js';
import { behaveAs, orNilRule } from './wrapper.js';

export function defaultRule(inner: Rule, fallback: unknown): DefaultRule {
  const { test, expected } = orNilRule(inner, undefined);
  const around = (other: Rule): Rule => defaultRule(other, fallback);
  return { kind: 'default', ...behaveAs(inner), fallback, around, test, expected };
}
