export { isString } from '../../predicates/one-value.js';
