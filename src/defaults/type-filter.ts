import { expressionStore } from './expression-store.js';
import { createTypeFilter } from '../facades/type-filter/create.js';
import type { TypeFilter } from '../facades/type-filter/types.js';

/** Dispatches on a value's type. A drop-in for `type-filter`. */
export const typeFilter: TypeFilter = /* @__PURE__ */ createTypeFilter(expressionStore);
