import { createRegistry } from '../registry/registry.js';
import type { Registry } from '../registry/types/registry.js';
import { store } from './store.js';

/** The catalog and the global definitions, by name. */
export const registry: Registry = /* @__PURE__ */ createRegistry(store);
