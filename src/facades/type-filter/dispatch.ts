import { isNil } from '../../predicates/nothing/nil.js';
import { isObject } from '../../predicates/object/object.js';
import { badArgument } from '../../predicates/support/describe.js';
import type { Properties } from '../../predicates/support/properties.js';
import { classNameOf } from '../../predicates/support/prototypes.js';
import { yes } from './handlers/simple.js';
import { RunField, type Filter, type Run } from './run.js';
import type { FindEntry } from './table.js';
import { typeOf } from './type-of.js';
import type { HandlerOptions } from './types.js';

/** The lists whose handlers feed each other even under `once`. */
export const pipelines: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** One call of `typeFilter`. */
interface Call {
  readonly options: HandlerOptions;
  readonly run: Run;
  readonly rest: unknown[];
  readonly findEntry: FindEntry;
}

function classNameFor(value: unknown, type: string): string {
  return type === 'class' ? classNameOf(value) : '';
}

function applyList(call: Call, list: unknown[], value: unknown, type: string, className: string): unknown {
  const { once } = call.options;
  if (once && !pipelines.has(list)) {
    for (const handler of list) {
      const result = apply(call, handler, value, type, className);
      if (typeof once === 'function' ? once(result) : result) return result;
    }
    return undefined;
  }
  for (const handler of list) {
    value = apply(call, handler, value, type, className);
    type = typeOf(value);
    className = classNameFor(value, type);
  }
  return value;
}

function apply(call: Call, handler: unknown, value: unknown, type: string, className: string): unknown {
  if (typeof handler === 'function') {
    const { options, run, rest } = call;
    if (options.type !== type) options.type = run.type = type;
    if (options.className !== className) options.className = run.className = className;
    return rest.length
      ? handler.call(options.rootHandler, value, options, ...rest)
      : handler.call(options.rootHandler, value, options);
  }
  if (Array.isArray(handler)) return applyList(call, handler, value, type, className);
  if (!isObject(handler)) throw badArgument('A handler', 'a function, a list or a table', handler);
  const entry = call.findEntry(handler as object as Properties, value, type, className); // any object may be indexed
  return entry ? apply(call, entry, value, type, className) : value;
}

function toOptions(given: unknown): HandlerOptions {
  // A handler sees the object only after its type, class name and root handler are set.
  if (isObject(given)) return given as object as HandlerOptions;
  return (given === true ? { once: yes } : typeof given === 'function' ? { once: given } : {}) as HandlerOptions;
}

export function createFilter(findEntry: FindEntry): Filter {
  const filter: Filter = (value, handler, given, ...rest) => {
    if (isNil(handler)) return typeOf(value);
    const options = toOptions(given);
    const run = RunField.find(given) ?? RunField.add(options, filter);
    // What an earlier call wrote is out of date. What the caller wrote overrides detection.
    const type = (options.type !== run.type && options.type) || typeOf(value);
    const className = (options.className !== run.className && options.className) || classNameFor(value, type);
    if (run.depth === 0) {
      run.filter = filter;
      if (!options.rootHandler || options.rootHandler === run.rootHandler)
        options.rootHandler = run.rootHandler = handler;
    }
    run.depth++;
    try {
      return apply({ options, run, rest, findEntry }, handler, value, type, className);
    } finally {
      run.depth--;
    }
  };
  return filter;
}
