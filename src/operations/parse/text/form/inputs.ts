// Undoes what a browser or a form library has done to the value of one input, before it is read as text.
import { isArray } from '../../../../predicates/collection/array.js';
import { acceptsUndefined } from '../../../../rules/facts.js';
import type { Rule } from '../../../../rules/rule.js';
import type { Position } from '../../steps/step.js';
import { isNoFile } from '../blanks.js';
import { wordsOf } from '../selection/words.js';
import { isFileList, isNoValue } from './blanks.js';
import { controlOf, isEmptiedToNull, standInFor } from './controls.js';

const isText = (value: unknown): boolean => typeof value === 'string';

export function createNormalise(position: Position, rule: Rule): (sent: unknown) => unknown {
  const control = controlOf(rule);
  const isNoValueNull = isEmptiedToNull(rule);
  // A file input is empty whenever its page loads, so that clears nothing which may be missing.
  const isNoFileNull = isNoValueNull && acceptsUndefined(rule) === false;
  const missing = (): unknown => (position === 'input' ? undefined : standInFor(rule));
  const noFile = (): unknown => missing() ?? (isNoFileNull ? null : undefined);
  const isRefused = (value: unknown): boolean => !wordsOf(rule).test(value);

  /** Gives what a browser would have sent for these files: nothing, one value or a repeated key. */
  function asSent(list: ArrayLike<unknown>): unknown {
    return list.length > 1 ? Array.from(list) : (list[0] ?? noFile());
  }

  return (sent) => {
    if (typeof sent === 'string') return sent.replaceAll('\r\n', '\n');
    if (sent === undefined) return missing();
    if (isNoValue(sent)) return isNoValueNull ? null : missing();
    if (isNoFile(sent)) return noFile();
    // A form library gives `null` for unanswered radio buttons, and `false` for boxes of which none is checked.
    if (sent === null && isRefused(sent)) return missing();
    if (sent === false && control === 'list') return [];
    if (isFileList(sent) && control !== 'group' && isRefused(sent)) return asSent(sent);
    // A hidden field before a box gives the value for when that is unchecked.
    return control === 'box' && isArray(sent) && sent.length > 0 && sent.every(isText) ? sent.at(-1) : sent;
  };
}
