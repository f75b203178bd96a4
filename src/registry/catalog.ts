import { deepEqual } from '../predicates/equality/deep-equal.js';
import { CATALOG_LIST } from './catalog-list.js';
import { createCatalog, type WordTable } from './word-table.js';

export const catalog: WordTable = /* @__PURE__ */ createCatalog(CATALOG_LIST, deepEqual);
