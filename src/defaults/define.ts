import { createDefine } from '../registry/define.js';
import type { Define } from '../registry/types/define.js';
import { expressionStore } from './expression-store.js';

/** Adds a word to every facade, and returns its check. */
export const define: Define = /* @__PURE__ */ createDefine(expressionStore);
