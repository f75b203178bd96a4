import { isArray } from '../predicates/collection/array.js';
import { attempt } from '../support/attempt.js';
import { isRecord, tagOf } from '../support/properties.js';
import type { ValueType } from '../support/word-facts.js';

/** Exact for the types that a user's word may declare. For the others it is close enough to choose a message. */
export function hasType(value: unknown, type: ValueType): boolean {
  switch (type) {
    case 'number':
      return typeof value === 'number' && !Number.isNaN(value);
    case 'object':
      return typeof value === 'object' && value !== null;
    case 'array':
      return isArray(value);
    case 'plainObject':
      return isRecord(value);
    case 'nil':
      return value === null || value === undefined;
    case 'date':
    case 'url':
      return attempt(() => tagOf(value).toLowerCase()) === `[object ${type}]`;
    default:
      return typeof value === type;
  }
}
