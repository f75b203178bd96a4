import { toRuleWithWords } from '../schema/sources/expressions.js';
import type { ToRule } from '../schema/sources/to-rule.js';
import { expressionStore } from './expression-store.js';

export const toRule: ToRule = /* @__PURE__ */ toRuleWithWords(expressionStore);
