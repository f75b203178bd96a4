import { expressionCatalog } from '../registry/expression-catalog.js';
import { createStore, type Store } from '../registry/store.js';
import { definitions } from './definitions.js';

/** The same words as `store`, in a smaller bundle, for those who meet them only in expressions. */
export const expressionStore: Store = /* @__PURE__ */ createStore(definitions, expressionCatalog);
