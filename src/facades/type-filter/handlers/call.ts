import { badArgument } from '../../../support/describe.js';
import type { CallHandler } from './types.js';

function args(...given: unknown[]): (value: unknown) => unknown {
  return (value) => {
    if (typeof value !== 'function') throw badArgument('The value for call', 'a function', value);
    return Reflect.apply(value, undefined, given) as unknown; // declared as any
  };
}

/** Calls the value and returns its result. `call.args(…)` is the same with arguments. */
export const call: CallHandler = /* @__PURE__ */ Object.assign(/* @__PURE__ */ args(), { args });
