import { isEqual } from '../predicates/equality/equal.js';
import { CATALOG_LIST } from './catalog-list.js';
import { createCatalog, type WordTable } from './word-table.js';

/**
 * The catalog for `typeFilter` and schemas, which meet words only in expressions. A parameter is a primitive there,
 * so `deepEqual` means `equal`, and its algorithm stays out of their bundles.
 */
export const expressionCatalog: WordTable = /* @__PURE__ */ createCatalog(CATALOG_LIST, isEqual);
