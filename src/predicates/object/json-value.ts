import { isArray } from '../collection/array.js';
import { holds } from '../support/attempt.js';
import { enumerableSymbols } from '../support/properties.js';
import type { Refine } from '../types/narrow.js';
import type { JsonValue } from '../types/values.js';
import { isPlainObject } from './plain-object.js';

function isJsonScalar(value: unknown): boolean {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function childrenOf(value: unknown): Iterator<unknown> | undefined {
  if (isArray(value)) return value.values();
  if (!isPlainObject(value) || enumerableSymbols(value).length > 0) return undefined;
  return Object.values(value).values();
}

/** Walks with its own stack, and visits a shared object once. */
function isJsonGraph(root: unknown): boolean {
  const isFinished = new Map<unknown, boolean>();
  const stack: [parent: unknown, children: Iterator<unknown>][] = [[undefined, [root].values()]];
  for (let top; (top = stack.at(-1));) {
    const next = top[1].next();
    const child: unknown = next.value;
    if (next.done) {
      isFinished.set(top[0], true);
      stack.pop();
    } else if (!isJsonScalar(child) && !isFinished.get(child)) {
      // An object that was entered and is not finished is its own ancestor.
      const children = !isFinished.has(child) && childrenOf(child);
      if (!children) return false;
      isFinished.set(child, false);
      stack.push([child, children]);
    }
  }
  return true;
}

/**
 * Data that JSON can hold without loss: no `undefined`, `NaN`, class instance or cycle, at any depth.
 *
 * @example
 * isJsonValue({ a: [1, null] }); // true
 * isJsonValue({ a: undefined }); // false
 */
export function isJsonValue<Value>(value: Value): value is Refine<Value, JsonValue, 'jsonValue'> {
  return holds(() => isJsonGraph(value));
}
