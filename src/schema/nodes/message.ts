import { culpritOf, type Wording } from '../../rules/behaviour.js';
import type { MessageRule, Rule } from '../../rules/rule.js';
import { joinWordings } from '../issues/failures.js';
import { behaveAs } from './wrapper.js';

export function textRule(inner: Rule, message: string): MessageRule {
  const around = (other: Rule): Rule => textRule(other, message);
  return { kind: 'message', ...behaveAs(inner), around, message, isOwnMessage: true, cause: undefined };
}

export function wordedRule(inner: Rule, wording: Wording): MessageRule {
  return {
    kind: 'message',
    ...behaveAs(inner),
    around: (other) => wordedRule(other, wording),
    wording,
    cause: (value, run) => {
      const culprit = culpritOf(inner, value, run);
      return { ...culprit, cause: undefined, wording: joinWordings(culprit.wording, wording) };
    },
  };
}
