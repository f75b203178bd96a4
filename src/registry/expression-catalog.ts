import { isEqual } from '../predicates/equality/equal.js';
import * as oneValue from '../predicates/one-value.js';
import * as relations from '../predicates/relation/index.js';
import { createWordTable, type WordTable } from './word-table.js';

/**
 * The catalog for `typeFilter` and schemas, which meet words only in expressions. A parameter is a primitive there,
 * so `deepEqual` means `equal`, and its algorithm stays out of their bundles.
 */
export const expressionCatalog: WordTable = /* @__PURE__ */ createWordTable(
  [oneValue, relations, { isEqual, deepEqual: isEqual }],
  'catalog',
);
