// The catalog's words without their predicates, which a bundle holds only if the program imports them.
import { RESERVED_WORDS } from '../registry/reserved.js';

/** The words to which some facade gives a meaning of its own. That meaning would hide a user's. */
// prettier-ignore
export const DIALECT_WORDS: readonly string[] = [
  'array', 'bigint', 'blank', 'blob', 'boolean', 'class', 'date', 'deepEqual', 'empty', 'finite', 'float', 'function',
  'integer', 'nan', 'negative', 'null', 'number', 'object', 'positive', 'promise', 'string', 'symbol', 'truthy',
  'undefined',
];

/** The words that throw when a parameter is missing. */
// prettier-ignore
export const RELATION_WORDS: readonly string[] = [
  'atLeast', 'atMost', 'directInstanceOf', 'enumCase', 'greaterThan', 'hasKey', 'hasKeys', 'inRange', 'instanceOf',
  'lengthInRange', 'lessThan', 'matches', 'maxLength', 'minLength', 'multipleOf',
];

/** The words that came after the first release, and so are not reserved. */
// prettier-ignore
const LATER_WORDS: readonly string[] = [
  'atLeast', 'atMost', 'greaterThan', 'lessThan', 'maxLength', 'minLength', 'multipleOf',
];

export const CATALOG_WORDS: readonly string[] = [...RESERVED_WORDS, ...LATER_WORDS];
