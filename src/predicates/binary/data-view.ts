import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A `DataView`.
 *
 * @example
 * isDataView(new DataView(new ArrayBuffer(1))); // true
 * isDataView(new Uint8Array(1)); // false
 */
export function isDataView(value: unknown): value is DataView {
  return isInstance(value, DataView);
}
declareWord(isDataView, { name: 'dataView', isFixed: true });
