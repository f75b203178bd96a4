import { badArgument } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { isRecord } from '../../support/properties.js';
import { classNameOf } from '../../support/prototypes.js';
import { yes } from './handlers/simple.js';
import type { FilterOptions, Once } from './handlers/types.js';
import { StampField, type Filter, type Stamp } from './stamp.js';
import type { FindEntry } from './table.js';
import { forValue, instanceNameOf, TYPE_NAMES, typeNameOf } from './type-of.js';

/** The lists whose handlers feed each other even under `once`. */
export const pipelines: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** One call of `typeFilter`. */
interface Dispatch {
  readonly options: FilterOptions;
  readonly stamp: Stamp;
  readonly rest: unknown[];
  readonly findEntry: FindEntry;
}

/** The options that `typeFilter` writes, unless the caller has. */
type WrittenOption = 'type' | 'className' | 'rootHandler';

/** A read-only option is an error in any bundle: in sloppy code, an assignment would silently keep the old value. */
function setOption(options: FilterOptions, stamp: Stamp, name: WrittenOption, value: unknown): void {
  stamp[name] = value;
  Object.assign(options, { [name]: value });
}

function classNameFor(value: unknown, type: string): string {
  return type === 'class' ? classNameOf(value) : '';
}

function applyList(call: Dispatch, list: unknown[], value: unknown, type: string, className: string): unknown {
  const once = !pipelines.has(list) && (readField(call.options, 'once') as Once | undefined); // as its type says
  for (const handler of list) {
    const result = apply(call, handler, value, type, className);
    if (!once) {
      value = result;
      type = typeNameOf(value);
      className = classNameFor(value, type);
    } else if (typeof once === 'function' ? once(result) : result) return result;
  }
  return once ? undefined : value;
}

function apply(call: Dispatch, handler: unknown, value: unknown, type: string, className: string): unknown {
  if (typeof handler === 'function') {
    const { options, stamp, rest } = call;
    if (options.type !== type) setOption(options, stamp, 'type', type);
    if (options.className !== className) setOption(options, stamp, 'className', className);
    return handler.call(options.rootHandler, value, options, ...rest);
  }
  if (Array.isArray(handler)) return applyList(call, handler, value, type, className);
  if (!isRecord(handler)) throw badArgument('A handler', 'a function, a list or a table', handler);
  const entry = call.findEntry(handler, value, type, className);
  return entry ? apply(call, entry, value, type, className) : value;
}

function createStamp(filter: Filter): Stamp {
  return { filter, type: undefined, className: undefined, rootHandler: undefined, depth: 0 };
}

/** An option that the caller wrote, and that overrides detection. What an earlier call wrote is out of date. */
function setByCaller<Name extends WrittenOption>(
  options: FilterOptions,
  stamp: Stamp,
  name: Name,
): FilterOptions[Name] | undefined {
  return options[name] === stamp[name] ? undefined : (readField(options, name) as FilterOptions[Name]); // the same field
}

/** Takes over the caller's own options object, or a copy of one that is frozen or sealed. */
function applyWithOptions(
  filter: Filter,
  findEntry: FindEntry,
  value: unknown,
  handler: unknown,
  given: FilterOptions,
  rest: unknown[],
): unknown {
  const options = Object.isExtensible(given) ? given : { ...given };
  const stamp = StampField.find(options) ?? StampField.add(options, createStamp(filter));
  const type = setByCaller(options, stamp, 'type') || typeNameOf(value);
  const className = setByCaller(options, stamp, 'className') || classNameFor(value, type);
  if (stamp.depth === 0) {
    stamp.filter = filter;
    if (!setByCaller(options, stamp, 'rootHandler')) setOption(options, stamp, 'rootHandler', handler);
  }
  stamp.depth++;
  try {
    return apply({ options, stamp, rest, findEntry }, handler, value, type, className);
  } finally {
    stamp.depth--;
  }
}

export function createFilter(findEntry: FindEntry): Filter {
  const filter: Filter = (value, handler, given, ...rest) => {
    if (!handler) return typeNameOf(value);
    if (isRecord(given)) return applyWithOptions(filter, findEntry, value, handler, given, rest);
    // Reading a prototype is slow, so the type and the class name share one read.
    const basicType = forValue(TYPE_NAMES, value);
    const instanceName = basicType === 'object' ? instanceNameOf(value) : undefined;
    const type = instanceName === undefined ? basicType : 'class';
    const className = instanceName ?? '';
    const options: FilterOptions = { rootHandler: handler, type, className };
    if (given === true || typeof given === 'function') options.once = given === true ? yes : (given as Once);
    // These options belong to this call for good, so its depth never returns to 0.
    const stamp = StampField.add(options, { filter, type, className, rootHandler: handler, depth: 1 });
    const entry = isRecord(handler) ? findEntry(handler, value, type, className) : handler;
    // The commonest call, a function in a table, takes the short way.
    if (typeof entry === 'function' && rest.length === 0) return entry.call(handler, value, options) as unknown; // declared as any
    return entry ? apply({ options, stamp, rest, findEntry }, entry, value, type, className) : value;
  };
  return filter;
}
