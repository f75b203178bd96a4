// What is sent for an input that was left empty.
import { isFile } from '../../../predicates/platform/file.js';
import { readField } from '../../../support/field.js';

/** Whether it is what a browser sends for a file input that was left empty. */
export function isNoFile(value: unknown): boolean {
  return isFile(value) && readField(value, 'name') === '' && readField(value, 'size') === 0;
}

export function isBlank(value: unknown): boolean {
  return typeof value === 'string' ? value.trim() === '' : isNoFile(value);
}
