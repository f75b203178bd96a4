export { isUndefined } from './undefined.js';
export { isNull } from './null.js';
export { isNil } from './nil.js';
export { isNotNil } from './not-nil.js';
export { isDefined } from './defined.js';
export { isTruthy } from './truthy.js';
export { isFalsy } from './falsy.js';
export { isUnknown } from './unknown.js';
