import type { DefaultRule, Rule } from '../../rules/rule.js';
import { copyDeeply } from '../sources/deep-copy.js';
import { valueOf } from '../sources/user-function.js';
import { behaveAs, orNilRule } from './wrapper.js';

export function defaultRule(inner: Rule, fallback: unknown): DefaultRule {
  const { test, expected } = orNilRule(inner, undefined);
  const around = (other: Rule): Rule => defaultRule(other, fallback);
  const freshValue = (): unknown => copyDeeply(valueOf(fallback));
  return { kind: 'default', ...behaveAs(inner), fallback, freshValue, around, test, expected };
}
