import { store } from './store.js';
import { createIsit } from '../facades/isit/create.js';
import type { Isit } from '../facades/isit/types.js';

/** Checks a value against a string of words. A drop-in for `isit`. */
export const isit: Isit = /* @__PURE__ */ createIsit(store);
