export * from './entries/predicates.js';

export { typeFilter } from './defaults/type-filter.js';
export { isit } from './defaults/isit.js';
export { is } from './defaults/is.js';
export { isx } from './defaults/isx.js';
export { pwn } from './defaults/pwn.js';
export type { Handler, HandlerOptions } from './facades/type-filter/handlers/types.js';
export type { Matcher, TypeFilter } from './facades/type-filter/types.js';
export type { Isit, IsitDialect } from './facades/isit/types.js';
export type { Is, IsWrapper } from './facades/is/types.js';
export type { Isx, IsxWrapper, MatchResult } from './facades/isx/types.js';
export type { BundleUtil, Pwn } from './facades/pwn/types.js';

export { word } from './rules/standalone-word.js';
export { curry } from './rules/curry.js';
export type { WordOptions } from './rules/types/word.js';
export { define } from './defaults/define.js';
export { registry } from './defaults/registry.js';
export { createKit, type Kit } from './kit/create-kit.js';
export type { Define, DefineOptions } from './registry/types/define.js';
export type { ExpressionGuard, Registry } from './registry/types/registry.js';

export * from './entries/schema.js';

// Few programs write these, but the declarations that a compiler emits for a program may have to name them.
export type { CheckWith, StandardProps } from './rules/types/check.js';
export type { Combinator, Schemas } from './schema/schemas.js';
export type { CheckFor } from './schema/types/check-for.js';
export type { Fields } from './schema/types/fields.js';
export type { RuleType } from './schema/types/rule-type.js';
export type * from './defaults/undecided-types.js';
