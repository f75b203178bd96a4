import { isArguments } from '../../predicates/collection/arguments.js';
import { isArray } from '../../predicates/collection/array.js';
import { isError } from '../../predicates/object/error.js';
import { attempt } from '../../support/attempt.js';
import { builtInKind, builtInName } from '../../support/built-ins.js';

/** `Math` and the like carry their tag themselves. Once they are frozen, only the global of that name vouches for it. */
function ownTag(object: object): string {
  if (!Object.hasOwn(object, Symbol.toStringTag)) return '';
  const tag: unknown = Object.isFrozen(object) && Reflect.get(object, Symbol.toStringTag);
  return typeof tag === 'string' && Reflect.get(globalThis, tag) === object ? tag : builtInName(object);
}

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
  const kind = attempt(() => ownTag(value) || builtInKind(value));
  return kind?.toLowerCase() ?? 'object';
}
