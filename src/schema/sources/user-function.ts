import { builtInKind } from '../../support/built-ins.js';
import type { AnyFunction } from '../../support/types/values.js';
import { refusePromise } from '../../rules/promises.js';

const ADVICE = ': a parser waits only for refineAsync';

const originals = /* @__PURE__ */ new WeakMap<AnyFunction, AnyFunction>();

/** A user's function whose result goes into a parser's output, where a promise would be taken for the value. */
export function givingAtOnce(subject: string, fn: AnyFunction): (...args: unknown[]) => unknown {
  if (builtInKind(fn) === 'AsyncFunction') throw new TypeError(`${subject} must not be async${ADVICE}`);
  const guarded = (...args: unknown[]): unknown => {
    const result: unknown = Reflect.apply(fn, undefined, args);
    if (typeof result === 'object') refusePromise(result, subject, ADVICE);
    return result;
  };
  originals.set(guarded, fn);
  return guarded;
}

/** A transform's function, a default or a fallback, as the user gave it. */
export function asGiven(option: unknown): unknown {
  return typeof option === 'function' ? (originals.get(option) ?? option) : option;
}

/** A default or a fallback: a value, or a function that gives one. */
export function readValueOption(subject: string, option: unknown): unknown {
  return typeof option === 'function' ? givingAtOnce(subject, option) : option;
}

export function valueOf(option: unknown): unknown {
  return typeof option === 'function' ? Reflect.apply(option, undefined, []) : option;
}
