// The deep copy of a default. `structuredClone` would refuse a function, and strip an instance of its class.
import { isArray } from '../../predicates/collection/array.js';
import { builtInName, globalClass } from '../../support/built-ins.js';
import { enumerableSymbols, hasProperties, type Properties } from '../../support/properties.js';
import { classNameOf, prototypeOf } from '../../support/prototypes.js';
import { writeField } from '../../support/write-field.js';

/** The built-in classes whose constructor copies an instance. */
const SELF_COPYING = /^(Date|RegExp|URL|URLSearchParams|Headers|\w+\d+(Clamped)?Array)$/;

/** A copy of a built-in that holds no other values, or else the object itself. */
function copyOpaque(object: object, className: string): object {
  if (className === 'ArrayBuffer') return (object as ArrayBuffer).slice(0); // as its name says
  // Its own `slice` would share the bytes.
  if (classNameOf(object) === 'Buffer' && ArrayBuffer.isView(object)) return Uint8Array.prototype.slice.call(object);
  const Class = SELF_COPYING.test(className) && globalClass(className);
  return Class ? (Reflect.construct(Class, [object]) as object) : object; // declared as any
}

function copyObject(object: Properties, copies: Map<unknown, unknown>): unknown {
  const start = <Copy>(copy: Copy): Copy => {
    copies.set(object, copy);
    return copy;
  };
  const prototype = prototypeOf(object);
  const className = prototype ? builtInName(prototype) : 'Object';
  const source: unknown = object;

  if (className === 'Array' && isArray(source)) {
    const array = start<unknown[]>([]);
    for (const item of source) array.push(copyDeeply(item, copies));
    return array;
  }
  if (className === 'Set') {
    const set = start(new Set());
    for (const item of source as Set<unknown>) set.add(copyDeeply(item, copies)); // as its name says
    return set;
  }
  if (className === 'Map') {
    const map = start(new Map());
    const entries = source as Map<unknown, unknown>; // as its name says
    for (const [key, item] of entries) map.set(copyDeeply(key, copies), copyDeeply(item, copies));
    return map;
  }
  if (className !== 'Object') return start(copyOpaque(object, className));
  const fields = start<Properties>(prototype ? {} : (Object.create(null) as Properties)); // declared as any
  for (const key of [...Object.keys(object), ...enumerableSymbols(object)])
    writeField(fields, key, copyDeeply(object[key], copies));
  return fields;
}

/** An instance of a user's class may have private state, so it stays as it is. Cycles and shared parts are kept. */
export function copyDeeply(value: unknown, copies?: Map<unknown, unknown>): unknown {
  if (typeof value === 'function' || !hasProperties(value)) return value;
  return copies?.get(value) ?? copyObject(value, copies ?? new Map());
}
