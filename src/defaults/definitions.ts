import { createDefinitions, type Definitions } from '../registry/store.js';

/** The global words, which `define`, the five facades and schemas share. */
export const definitions: Definitions = /* @__PURE__ */ createDefinitions();
