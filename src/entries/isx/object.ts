export { isEmpty, isNotEmpty } from '../../facades/isx/empty.js';
export {
  hasKey,
  hasKeys,
  isArray,
  isError,
  isIterable,
  isMap,
  isObject,
  isPlainObject,
  isRegExp,
  isSet,
  isThenable as isPromise,
  isValidDate as isDate,
  isWeakMap,
  isWeakSet,
} from '../../predicates/index.js';
