import { badArgument } from '../../../support/describe.js';
import { isStackOverflow } from '../../../predicates/shared/overflow.js';
import { hasMethod } from '../../../support/properties.js';
import { pipelines } from '../dispatch.js';
import { StampField, type Filter } from '../stamp.js';
import type { Handler, NestedHandlers } from './types.js';
import { call } from './call.js';

/** Before this many nested rechecks, a full call stack is a handler's own fault. */
const MIN_RUNAWAY_DEPTH = 100;

/** The value of each recheck that is under way, outermost first. */
const rechecked: unknown[] = [];

/** Why the stack is full. The words differ from the engine's, or the outer rechecks would explain them again. */
function explainOverflow(value: unknown, depth: number): Error {
  return new Error(
    rechecked.slice(0, depth).includes(value)
      ? 'recheck is in an endless loop: the value keeps coming back to it'
      : `recheck reached the limit of the stack after ${depth} levels: the value is too deep, or changes endlessly`,
  );
}

/** The handlers that call `typeFilter` again. Each calls the one that called it, which may be a kit's. */
export function createNestedHandlers(ownFilter: Filter): NestedHandlers {
  const filterOf = (options: unknown): Filter => StampField.find(options)?.filter ?? ownFilter;

  const recheck: NestedHandlers['recheck'] = (value, options, ...rest) => {
    const depth = rechecked.push(value) - 1;
    try {
      return filterOf(options)(value, options.rootHandler, options, ...rest);
    } catch (error) {
      if (depth < MIN_RUNAWAY_DEPTH || !isStackOverflow(error)) throw error;
      throw explainOverflow(value, depth);
    } finally {
      rechecked.length = depth;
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
