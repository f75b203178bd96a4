export * from '../defaults/mini.js';
export { CheckError } from '../rules/check-error.js';
export type { FailureDetails, Issue } from '../rules/types/issue.js';
export type { AnyCheck, BooleanCheck, Check, ExactCheck, Infer, Output, ParsingCheck } from '../rules/types/check.js';
export type { NoWords } from '../registry/types/words.js';
export { curry } from '../rules/curry.js';
export type { WordOptions } from '../rules/types/word.js';
export { word } from '../rules/standalone-word.js';
