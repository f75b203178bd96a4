import { holds } from '../../../support/attempt.js';
import type { Schema } from '../schema.js';
import { string } from './forms.js';

/** Whether a pattern means the same with the flag `u` and no other, which is how validators read it. */
function isPortable({ source, flags }: RegExp): boolean {
  if (/[ims]/.test(flags) || !holds(() => new RegExp(source, 'u'))) return false;
  if (flags.includes('v')) return !/&&|--/.test(source);
  // Without `u`, `\p{L}` is the text "p{L}".
  return flags.includes('u') || !/\\[pPu]\{/.test(source.replaceAll('\\\\', ''));
}

export function patternForm(pattern: RegExp): Schema | undefined {
  if (!isPortable(pattern)) return undefined;
  return string({ pattern: pattern.sticky ? `^(?:${pattern.source})` : pattern.source });
}
