import type { AnyFunction, Class } from './types/values.js';
import { getOrAdd } from './get-or-add.js';
import { constructorName, findInChain } from './prototypes.js';

/** The globals that happy-dom or fake timers replace with classes that have no mark of a built-in. */
const REPLACEABLE = /^(Date|URL|Headers|FormData|Blob|File|Request|Response|HTML\w*Element)$/;

const names = /* @__PURE__ */ new WeakMap<object, string>();

export function isNative(fn: unknown): fn is AnyFunction {
  return typeof fn === 'function' && /\[native code]\s*}$/.test(Function.prototype.toString.call(fn).slice(-30));
}

/** Whether an object belongs to another realm: it has an `Object.prototype`, but not ours. */
export function isForeign(object: object): boolean {
  return !(object instanceof Object) && 'isPrototypeOf' in object;
}

/** A class of the platform, where it has it. */
export function globalClass(name: string): Class | undefined {
  return Reflect.get(globalThis, name) as Class | undefined; // the type libraries may not declare it
}

/** The name in a tag that a platform defined. Iterators have no constructor, and a runtime may write URL in JavaScript. */
function platformTag(prototype: object): string {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  if (!descriptor) return '';
  // A tag that was assigned, or is a getter, has other attributes. So has an iterator's, once intrinsics are frozen.
  const isDefined = Object.hasOwn(descriptor, 'value') && !descriptor.writable && descriptor.configurable;
  const isIterator = Object.hasOwn(prototype, 'next') && isNative(Reflect.get(prototype, 'next'));
  const tag: unknown = (isDefined || isIterator) && Reflect.get(prototype, Symbol.toStringTag);
  if (typeof tag !== 'string') return '';
  const Class = globalClass(tag);
  if (typeof Class !== 'function' || Class.prototype === prototype || isForeign(prototype)) return tag;
  // A second class of this name is the one that a test environment has replaced, or has put in its place.
  return constructorName(prototype) === tag && !isNative(Class) ? tag : '';
}

/** Whether a class that bears a built-in's name is the global of that name, or its parent or child. */
function isStandIn(owner: AnyFunction, name: string): boolean {
  const Class = REPLACEABLE.test(name) && globalClass(name);
  return !!Class && (Class === owner || Class.prototype instanceof owner || owner.prototype instanceof Class);
}

function findBuiltInName(prototype: object): string {
  const owner = Object.hasOwn(prototype, 'constructor') && prototype.constructor;
  const name = owner && owner.prototype === prototype && constructorName(prototype);
  // Buffer is native in Bun alone, and is a Uint8Array everywhere.
  return name && name !== 'Buffer' && (isNative(owner) || isStandIn(owner, name)) ? name : platformTag(prototype);
}

/** The name of the built-in class, of any realm, whose prototype this is, or `''`. It may throw on a Proxy. */
export function builtInName(prototype: object): string {
  return getOrAdd(names, prototype, findBuiltInName);
}

/** The nearest built-in class of an object: `'Map'` for a subclass of Map, `'Object'` for a user's own class. */
export function builtInKind(object: object): string {
  return findInChain(object, builtInName) ?? 'Object';
}

/** What instances of one class share: a built-in class has one name in all realms, any other has its prototype. */
export function classIdentity(prototype: object | null): unknown {
  return prototype ? builtInName(prototype) || prototype : 'Object';
}
