// Which names a user's word may have.
import { unicodeTest } from '../support/unicode.js';
import type { Definitions, Store } from './store.js';

/** What every check and facade has or must lack, besides the members of every function. */
const COMMON_MEMBERS = ['not', 'assert', 'curry', 'prototype', 'then'];

export const isIdentifier: (name: string) => boolean = /* @__PURE__ */ unicodeTest('^[$_\\p{IDS}][$\\p{IDC}]*$');

export function reservedName(name: string): TypeError {
  return new TypeError(`The name "${name}" is reserved`);
}

/** Whether no facade could have a word of this name. */
export function isCommonMember(name: string): boolean {
  return COMMON_MEMBERS.includes(name) || name in Function.prototype;
}

/** Whether a built-in has the name for good. Any other built-in yields to a user's word. */
export function isFixedWord({ catalog }: Store, name: string): boolean {
  return !!catalog.get(name)?.facts?.isFixed;
}

export function isReserved(store: Store, name: string): boolean {
  return isCommonMember(name) || isFixedWord(store, name) || store.reserved.has(name);
}

/** A facade keeps these names for itself. It would ignore a definition of one, so that is an error, now or later. */
export function reserveNames({ definitions, reserved }: Definitions, names: Iterable<string>): void {
  for (const name of names) {
    const definition = definitions.get(name);
    if (definition && !definition.addedBy) throw reservedName(name);
    reserved.add(name);
  }
}
