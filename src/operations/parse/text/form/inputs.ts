// Undoes what a browser or a form library has done to the value of one input, before it is read as text.
import { isArray } from '../../../../predicates/collection/array.js';
import { acceptsUndefined } from '../../../../rules/facts.js';
import type { Rule } from '../../../../rules/rule.js';
import type { Position } from '../../steps/step.js';
import { isNoFile } from '../blanks.js';
import { isNoValue } from './blanks.js';
import { controlOf, isEmptiedToNull, standInFor } from './controls.js';

const isText = (value: unknown): boolean => typeof value === 'string';

export function createNormalise(position: Position, rule: Rule): (sent: unknown) => unknown {
  const isBox = controlOf(rule) === 'box';
  const isNoValueNull = isEmptiedToNull(rule);
  // A file input is empty whenever its page loads, so that clears nothing which may be missing.
  const isNoFileNull = isNoValueNull && acceptsUndefined(rule) === false;
  const missing = (): unknown => (position === 'input' ? undefined : standInFor(rule));

  return (sent) => {
    if (typeof sent === 'string') return sent.replaceAll('\r\n', '\n');
    if (sent === undefined) return missing();
    if (isNoValue(sent)) return isNoValueNull ? null : missing();
    if (isNoFile(sent)) return missing() ?? (isNoFileNull ? null : undefined);
    // A hidden field before a box gives the value for when that is unchecked.
    return isBox && isArray(sent) && sent.length > 0 && sent.every(isText) ? sent.at(-1) : sent;
  };
}
