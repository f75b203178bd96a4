import { builtInKind } from '../../support/built-ins.js';
import type { AnyFunction } from '../../support/types/values.js';
import { refusePromise } from '../../rules/promises.js';

const ADVICE = ': a parser waits only for refineAsync';

const originals = /* @__PURE__ */ new WeakMap<AnyFunction, AnyFunction>();

function refuseAsync(subject: string, fn: AnyFunction): void {
  if (builtInKind(fn) === 'AsyncFunction') throw new TypeError(`${subject} must not be async${ADVICE}`);
}

/** A user's function whose result goes into a parser's output, where a promise would be taken for the value. */
export function givingAtOnce(subject: string, fn: AnyFunction): (...args: unknown[]) => unknown {
  refuseAsync(subject, fn);
  const guarded = (...args: unknown[]): unknown => {
    const result: unknown = Reflect.apply(fn, undefined, args);
    if (typeof result === 'object') refusePromise(result, subject, ADVICE);
    return result;
  };
  originals.set(guarded, fn);
  return guarded;
}

/** Stands for the result of a function that has thrown. A second copy of the package knows it too. */
export const UNDECODABLE: unique symbol = /* @__PURE__ */ Symbol.for('typekit.undecodable');

/** The same as `givingAtOnce`, for a function that may throw. */
export function catching(subject: string, fn: AnyFunction): (value: unknown) => unknown {
  refuseAsync(subject, fn);
  const guarded = givingAtOnce(subject, (value: unknown): unknown => {
    try {
      return Reflect.apply(fn, undefined, [value]) as unknown; // declared as any
    } catch {
      return UNDECODABLE;
    }
  });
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
