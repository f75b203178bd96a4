export * from '../defaults/schema.js';
export { CheckError } from '../rules/check-error.js';
export type { FailureDetails, Issue } from '../rules/types/issue.js';
export type { AnyCheck, BooleanCheck, Check, ExactCheck, Infer, Output, ParsingCheck } from '../rules/types/check.js';
