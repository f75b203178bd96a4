import { store } from './store.js';
import { createIs } from '../facades/is/create.js';
import type { Is } from '../facades/is/types.js';

/** Checks a value fluently, and knows stringified values. A drop-in for `@echo-64/is.js`. */
export const is: Is = /* @__PURE__ */ createIs(store);
