import { isArray } from '../collection/array.js';
import { holds } from '../../support/attempt.js';
import { memoOf } from '../../support/memo.js';
import { enumerableSymbols } from '../../support/properties.js';
import { isPlainObject } from '../object/plain-object.js';

function isJsonScalar(value: unknown): boolean {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function childrenOf(value: unknown): Iterator<unknown> | undefined {
  if (isArray(value)) return value.values();
  if (!isPlainObject(value) || enumerableSymbols(value).length > 0) return undefined;
  return Object.values(value).values();
}

/** Walks with its own stack, and visits a shared object once. In a recursive schema, that is once for the whole run. */
function isJsonGraph(root: unknown, run: unknown): boolean {
  const isFinished = memoOf<boolean>(run, isJsonGraph);
  const stack: [parent: unknown, children: Iterator<unknown>][] = [[null, [root].values()]];
  for (let top; (top = stack.at(-1));) {
    const next = top[1].next();
    const child: unknown = next.value;
    if (next.done) {
      isFinished.set(top[0], true);
      stack.pop();
    } else if (!isJsonScalar(child) && !isFinished.get(child)) {
      // An object that was entered and is not finished is its own ancestor, or holds something that failed earlier.
      const children = !isFinished.has(child) && childrenOf(child);
      if (!children) return false;
      isFinished.set(child, false);
      stack.push([child, children]);
    }
  }
  return true;
}

/** The walk behind the three JSON words. A schema hands them its `run` after the value. */
export function isJsonData(value: unknown, run: unknown): boolean {
  return isJsonScalar(value) || holds(() => isJsonGraph(value, run));
}
