export { isString } from './string.js';
export { isNumber } from './number.js';
export { isBoolean } from './boolean.js';
export { isSymbol } from './symbol.js';
export { isBigInt } from './bigint.js';
export { isPrimitive } from './primitive.js';
export { isPropertyKey } from './property-key.js';
