import { requireString } from '../../support/describe.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import { toWording, type MessageOption } from '../issues/wording.js';
import { textRule, wordedRule } from '../nodes/message.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFor } from '../types/check-for.js';
import type { RuleSource } from '../types/source.js';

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

export function createMessage<Users>(toRule: ToRule): MessageCombinator<Users> {
  return createCombinator((source: unknown, text: unknown) => {
    const inner = toRule(source);
    if (typeof text === 'function') return wordedRule(inner, toWording(text));
    requireString('The message', text);
    return textRule(inner, text);
  });
}
