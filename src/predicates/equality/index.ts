export { isEqual } from './equal.js';
export { deepEqual } from './deep-equal.js';
