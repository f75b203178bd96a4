export * from '../defaults/mini.js';
export { CheckError } from '../rules/check-error.js';
export type { Issue } from '../rules/types/issue.js';
export type { BooleanCheck, Check, ExactCheck, Infer, ParsingCheck } from '../rules/types/check.js';
export type { FailureDetails } from '../rules/behaviour.js';
export type { NoWords } from '../registry/types/words.js';
