import { store } from './store.js';
import { createPwn } from '../facades/pwn/create.js';
import type { Pwn } from '../facades/pwn/types.js';

/** A table of predicates that bundles add to. A drop-in for `@pwn/is`. */
export const pwn: Pwn = /* @__PURE__ */ createPwn(store);
