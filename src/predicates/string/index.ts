export { isBlank } from './blank.js';
export { isNonEmptyString } from './non-empty-string.js';
export { isNonBlankString } from './non-blank-string.js';
export { isNumericString } from './numeric-string.js';
export { isIntegerString } from './integer-string.js';
export { isBooleanString } from './boolean-string.js';
export { isJsonString } from './json-string.js';
export { isUrlString } from './url-string.js';
