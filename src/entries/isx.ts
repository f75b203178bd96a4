export { isx as default } from '../defaults/isx.js';
export { match, schema } from '../defaults/matching.js';
export { deepEqual } from '../facades/isx/deep-equal.js';
export { typeOf } from '../facades/isx/type-of.js';
export {
  isAsyncFunction,
  isBigInt,
  isBoolean,
  isDefined,
  isFalsy,
  isFunction,
  isGeneratorFunction,
  isNil,
  isNull,
  isPrimitive,
  isSymbol,
  isTruthy,
  isUndefined,
} from '../predicates/one-value.js';
export * from './isx/number.js';
export * from './isx/object.js';
export * from './isx/string.js';
