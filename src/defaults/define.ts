import { createDefine } from '../registry/define.js';
import type { Define } from '../registry/types/define.js';
import { definitions } from './definitions.js';

/** Adds a word to every facade, and returns its check. */
export const define: Define = /* @__PURE__ */ createDefine(definitions);
