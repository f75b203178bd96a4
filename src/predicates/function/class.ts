import { holds } from '../../support/attempt.js';
import { builtInKind, builtInName, isNative } from '../../support/built-ins.js';
import { hasProperties } from '../../support/properties.js';
import { findInChain } from '../../support/prototypes.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

function hasClassSyntax(fn: object): boolean {
  return Function.prototype.toString.call(fn).startsWith('class');
}

function hasClassPrototype(fn: object): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(fn, 'prototype');
  const prototype: unknown = descriptor && Object.hasOwn(descriptor, 'value') && descriptor.value;
  if (!hasProperties(prototype)) return false;
  // Freezing makes any function's `prototype` read-only, as a class's is.
  if (!descriptor?.writable && (!Object.isFrozen(fn) || isNative(fn) || hasClassSyntax(fn))) return true;
  // An ES5 subclass may have inherited members only. So has a generator function, which is no class.
  const hasMembers = (object: object): boolean =>
    builtInName(object) !== 'Object' && Reflect.ownKeys(object).some((key) => key !== 'constructor');
  return (
    !builtInKind(prototype).endsWith('Generator') && (hasMembers(prototype) || !!findInChain(prototype, hasMembers))
  );
}

// `Class` is spelt out, so that a program's declarations need no name for it.
/**
 * A function whose own `prototype` is read-only or has members: a class, native or compiled to ES5.
 *
 * @example
 * isClass(class {}); // true
 * isClass(function () {}); // false
 */
export function isClass(value: unknown): value is (abstract new (...args: never) => unknown) & Brand<'class'> {
  return typeof value === 'function' && holds(() => hasClassPrototype(value));
}
declareWord(isClass, { name: 'class', isFixed: true });
