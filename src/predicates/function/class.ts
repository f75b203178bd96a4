import { holds } from '../support/attempt.js';
import { builtInKind, builtInName } from '../support/built-ins.js';
import { hasProperties } from '../support/properties.js';
import { findInChain } from '../support/prototypes.js';
import type { Brand } from '../types/guard.js';
import type { Class } from '../types/values.js';

function hasClassPrototype(fn: object): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(fn, 'prototype');
  const prototype: unknown = descriptor?.value;
  if (!hasProperties(prototype)) return false;
  if (!descriptor?.writable) return true;
  // An ES5 subclass may have inherited members only. So has a generator function, which is no class.
  const hasMembers = (object: object): boolean =>
    builtInName(object) !== 'Object' && Reflect.ownKeys(object).some((key) => key !== 'constructor');
  return (
    !builtInKind(prototype).endsWith('Generator') && (hasMembers(prototype) || !!findInChain(prototype, hasMembers))
  );
}

/**
 * A function whose own `prototype` is read-only or has members: a class, native or compiled to ES5.
 *
 * @example
 * isClass(class {}); // true
 * isClass(function () {}); // false
 */
export function isClass(value: unknown): value is Class & Brand<'class'> {
  return typeof value === 'function' && holds(() => hasClassPrototype(value));
}
