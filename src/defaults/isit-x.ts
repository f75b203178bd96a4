import { createExtendIsit } from '../facades/isit/extend.js';
import type { ExtendIsit } from '../facades/isit/types.js';
import { store } from './store.js';

/** Makes an `isit` with tests of its own. A drop-in for `isit/x`. */
export const extendIsit: ExtendIsit = /* @__PURE__ */ createExtendIsit(store);
