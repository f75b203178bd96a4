// What is sent for an input that was left empty.
import { isBlob } from '../../../predicates/platform/blob.js';
import { readField } from '../../../support/field.js';
import { hasProperties } from '../../../support/properties.js';

/** A browser sends an empty name, and Bun gives none. React turns that into `'undefined'`, and a FormData into `'blob'`. */
const NO_NAMES: readonly unknown[] = ['', undefined, 'undefined', 'blob'];

/** Whether it is what arrives for a file input that was left empty. */
export function isNoFile(value: unknown): boolean {
  return (
    hasProperties(value) &&
    readField(value, 'size') === 0 &&
    isBlob(value) &&
    NO_NAMES.includes(readField(value, 'name'))
  );
}

export function isBlank(value: unknown): boolean {
  return typeof value === 'string' ? value.trim() === '' : isNoFile(value);
}
