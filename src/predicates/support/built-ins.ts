import type { AnyFunction, Class } from '../types/values.js';
import { getOrAdd } from './get-or-add.js';
import { findInChain } from './prototypes.js';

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

/** Generators have no native constructor, nor have the classes that a runtime writes in JavaScript, such as URL. */
function platformTag(prototype: object): string {
  const tag: TypedPropertyDescriptor<unknown> | undefined = Object.getOwnPropertyDescriptor(
    prototype,
    Symbol.toStringTag,
  );
  // Platforms define their tags with these attributes; a tag that was assigned, or is a getter, has others.
  if (typeof tag?.value !== 'string' || tag.writable || !tag.configurable) return '';
  const owner: unknown = globalClass(tag.value)?.prototype;
  return !owner || owner === prototype || isForeign(prototype) ? tag.value : '';
}

function findBuiltInName(prototype: object): string {
  const owner = Object.hasOwn(prototype, 'constructor') && prototype.constructor;
  // Buffer is native in Bun alone, and is a Uint8Array everywhere.
  const isBuiltIn = isNative(owner) && owner.prototype === prototype && owner.name !== 'Buffer';
  return isBuiltIn ? owner.name : platformTag(prototype);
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
