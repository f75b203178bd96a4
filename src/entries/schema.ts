export * from '../defaults/schema.js';
export { CheckError } from '../rules/check-error.js';
export type { Issue } from '../rules/types/issue.js';
export type { BooleanCheck, Check, ExactCheck, Infer, ParsingCheck } from '../rules/types/check.js';
export type { FailureDetails } from '../rules/behaviour.js';

// A program's own declarations may have to name these.
export type { Parses, StandardProps } from '../rules/types/check.js';
export type { Combinator, Schemas } from '../schema/schemas.js';
export type { CheckFor } from '../schema/types/check-for.js';
export type { Fields } from '../schema/types/fields.js';
export type { RuleType } from '../schema/types/rule-type.js';
