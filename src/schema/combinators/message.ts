import { requireString } from '../../support/describe.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { culpritOf, type Wording } from '../../rules/behaviour.js';
import type { MessageRule, Rule } from '../../rules/rule.js';
import { createCombinator } from '../combinator.js';
import { joinWordings } from '../failures.js';
import type { ToRule } from '../to-rule.js';
import type { CheckFor } from '../types/check-for.js';
import type { RuleSource } from '../types/source.js';
import { toWording, type MessageOption } from '../wording.js';
import { behaveAs } from '../wrapper.js';

export interface MessageCombinator<Users = TypekitPredicates> {
  /**
   * The rule, in your own words. A text makes any failure one issue. A function words each failure, or keeps the
   * usual text by returning `undefined`.
   *
   * @example
   * message('non-blank string', 'please enter a name').issues('')[0]?.message; // 'please enter a name'
   * message('atMost(9)', ({ params }) => `höchstens ${params[0]}`).issues(12)[0]?.message; // 'höchstens 9'
   */
  <const R extends RuleSource>(rule: Spelt<R, Users>, text: MessageOption): CheckFor<[R], Users>;
}

function textRule(inner: Rule, message: string): MessageRule {
  const around = (other: Rule): Rule => textRule(other, message);
  return { kind: 'message', ...behaveAs(inner), around, message, isOwnMessage: true, cause: undefined };
}

function wordedRule(inner: Rule, wording: Wording): MessageRule {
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

export function createMessage<Users>(toRule: ToRule): MessageCombinator<Users> {
  return createCombinator((source: unknown, text: unknown) => {
    const inner = toRule(source);
    if (typeof text === 'function') return wordedRule(inner, toWording(text));
    requireString('The message', text);
    return textRule(inner, text);
  });
}
