import { badArgument } from '../../../predicates/support/describe.js';
import { isStackOverflow } from '../../../predicates/support/overflow.js';
import { hasMethod } from '../../../predicates/support/properties.js';
import { pipelines } from '../dispatch.js';
import { RunField, type Filter } from '../run.js';
import type { Handler, NestedHandlers } from '../types.js';
import { call } from './call.js';

/** Before this many nested rechecks, a full call stack is a handler's own fault. */
const MIN_ENDLESS_DEPTH = 100;

let recheckDepth = 0;

/** The handlers that call `typeFilter` again. Each calls the one that called it, which may be a kit's. */
export function createNestedHandlers(ownFilter: Filter): NestedHandlers {
  const filterOf = (options: unknown): Filter => RunField.find(options)?.filter ?? ownFilter;

  const recheck: NestedHandlers['recheck'] = (value, options, ...rest) => {
    recheckDepth++;
    try {
      return filterOf(options)(value, options.rootHandler, options, ...rest);
    } catch (error) {
      if (recheckDepth < MIN_ENDLESS_DEPTH || !isStackOverflow(error)) throw error;
      throw new Error('recheck is in an endless loop: the value keeps coming back to it');
    } finally {
      recheckDepth--;
    }
  };

  const thenRecheck = (first: Handler): Handler[] => {
    const list = [first, recheck];
    pipelines.add(list);
    return list;
  };

  return {
    recheck,
    callRecheck: Object.assign(thenRecheck(call), { args: (...args: unknown[]) => thenRecheck(call.args(...args)) }),
    map:
      (itemHandler) =>
      (value, options, ...rest) => {
        if (!hasMethod(value, 'map')) throw badArgument('The value for map', 'an array', value);
        const filter = filterOf(options);
        return (value as unknown[]).map((item) => filter(item, itemHandler, undefined, ...rest)); // it has the method
      },
    handler: (handlers, options, ...fixed) => {
      const filter = filterOf(options);
      return (value, ...after) => filter(value, handlers, after[0], ...fixed, ...after);
    },
  };
}
