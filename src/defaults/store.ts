import { catalog } from '../registry/catalog.js';
import { createStore, type Store } from '../registry/store.js';
import { definitions } from './definitions.js';

export const store: Store = /* @__PURE__ */ createStore(definitions, catalog);
