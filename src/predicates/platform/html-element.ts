import { isPlatformInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { PlatformInstance } from '../types/platform.js';

/**
 * An `HTMLElement`, where the platform has a DOM.
 *
 * @example
 * isHtmlElement({ nodeType: 1, nodeName: 'DIV' }); // false
 */
export function isHtmlElement(value: unknown): value is PlatformInstance<'HTMLElement'> {
  return isPlatformInstance(value, 'HTMLElement');
}
declareWord(isHtmlElement, { name: 'htmlElement', isFixed: true });
