export * from '../defaults/schema.js';
export { CheckError } from '../rules/check-error.js';
export type { Issue } from '../rules/types/issue.js';
export type { BooleanCheck, Check, ExactCheck, Infer, ParsingCheck } from '../rules/types/check.js';
export type { FailureDetails } from '../rules/behaviour.js';
