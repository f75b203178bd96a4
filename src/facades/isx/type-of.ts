import { isArguments } from '../../predicates/collection/arguments.js';
import { isArray } from '../../predicates/collection/array.js';
import { isError } from '../../predicates/object/error.js';
import { attempt } from '../../predicates/support/attempt.js';
import { builtInKind, builtInName } from '../../predicates/support/built-ins.js';

/**
 * The name of the value's built-in type, in lower case. An instance of a user's class is an `object`.
 *
 * @example
 * isx.type(new WeakMap()); // 'weakmap'
 */
export function typeOf(value: unknown): string {
  if (typeof value !== 'object') return value === value ? typeof value : 'nan';
  if (value === null) return 'null';
  if (isArray(value)) return 'array';
  if (isError(value)) return 'error';
  if (isArguments(value)) return 'arguments';
  // `Math` and the like carry their tag themselves.
  const kind = attempt(() => (Object.hasOwn(value, Symbol.toStringTag) && builtInName(value)) || builtInKind(value));
  return kind?.toLowerCase() ?? 'object';
}
