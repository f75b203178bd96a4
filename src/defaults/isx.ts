import { store } from './store.js';
import { createIsx } from '../facades/isx/create.js';
import type { Isx } from '../facades/isx/types.js';

/** Checks values statically or fluently, and matches objects. A drop-in for `@munesoft/isx`. */
export const isx: Isx = /* @__PURE__ */ createIsx(store);
