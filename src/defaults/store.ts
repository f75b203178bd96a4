import { createStore, type Store } from '../registry/store.js';

/** The definitions that `define` and the five facades share. */
export const store: Store = /* @__PURE__ */ createStore();
