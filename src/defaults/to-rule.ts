import { toRuleWithWords } from '../schema/expressions.js';
import type { ToRule } from '../schema/to-rule.js';
import { expressionStore } from './expression-store.js';

export const toRule: ToRule = /* @__PURE__ */ toRuleWithWords(expressionStore);
