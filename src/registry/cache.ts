import type { Call, Test } from '../rules/behaviour.js';
import type { Definitions } from './store.js';

/** In characters, where each expression also counts for the size of its entry. */
const CACHE_SIZE = 200_000;
const ENTRY_SIZE = 40;

/** Remembers what `compile` gives, until the store changes or the cache is full. */
export function cached<T>({ changes }: Definitions, compile: (expression: string) => T): (expression: string) => T {
  const entries = new Map<string, T>();
  let seen = changes.length;
  let size = 0;
  const add = (expression: string): T => {
    const compiled = compile(expression);
    if (seen !== changes.length || size > CACHE_SIZE) {
      entries.clear();
      seen = changes.length;
      size = 0;
    }
    size += expression.length + ENTRY_SIZE;
    entries.set(expression, compiled);
    return compiled;
  };
  return (expression) => (seen === changes.length ? entries.get(expression) : undefined) ?? add(expression);
}

/** Gives the result of `build`, built now and again after each change to a name that `isUsed`. */
export function keepCurrent<T>(
  { changes }: Definitions,
  build: () => T,
  isUsed: (name: string) => boolean = () => true,
): () => T {
  let seen = changes.length;
  let current = build();
  const update = (): T => {
    if (changes.slice(seen).some(isUsed)) current = build();
    seen = changes.length;
    return current;
  };
  return () => (seen === changes.length ? current : update());
}

/** The test for an expression, which follows later definitions of its words. */
export function liveTest(store: Definitions, expression: string, compile: () => Test): Call {
  const currentTest = keepCurrent(store, compile, (name) => expression.includes(name));
  const first = currentTest();
  return (value) => {
    const test = currentTest();
    // The two calls differ to the engine: it can inline through a constant.
    return (test === first ? first(value) : test(value)) === true;
  };
}
