export {
  isEven,
  isFinite as isFiniteNumber,
  isFloat,
  isInfinite,
  isInteger,
  isNaN,
  isNegative,
  isNumber,
  isOdd,
  isPositive,
  isSafeInteger,
  isZero,
} from '../../predicates/one-value.js';
