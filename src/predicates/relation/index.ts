export { isInRange } from './in-range.js';
export { isLengthInRange } from './length-in-range.js';
export { isMatches } from './matches.js';
export { isInstanceOf } from './instance-of.js';
export { isDirectInstanceOf } from './direct-instance-of.js';
export { isEnumCase } from './enum-case.js';
export { hasKey } from './has-key.js';
export { hasKeys } from './has-keys.js';
