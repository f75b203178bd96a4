export * from './one-value.js';
export * from './with-parameters.js';
// The platform's own spellings, which the users of `isURL` will try.
export { isHtmlElement as isHTMLElement, isUrlSearchParams as isURLSearchParams } from './platform/index.js';
export type { Brand, ExactGuard } from './types/guard.js';
export type { PartialGuard } from './types/partial-guard.js';
export type { JsonObject, JsonValue, TypedArray } from '../support/types/values.js';
