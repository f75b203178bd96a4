export * from '../defaults/schema.js';
export { CheckError } from '../registry/check-error.js';
export type { Issue } from '../registry/types/issue.js';
export type { BooleanCheck, Check, ExactCheck, Infer } from '../registry/types/check.js';
