import { requireString } from '../support/describe.js';
import { readPath } from '../support/field.js';
import { getOrAdd } from '../support/get-or-add.js';
import type { Word } from '../rules/user-rule.js';
import { createCheck, type UntypedCheck } from '../rules/variants.js';
import { toWordWithOptions } from '../rules/word-options.js';
import { isIdentifier, isReserved, reservedName } from './names.js';
import { announce, type Store } from './store.js';
import type { Define } from './types/define.js';

const checks = /* @__PURE__ */ new WeakMap<Word, UntypedCheck>();

/** A word has one check, which both `define` and `registry.get` give. */
export function checkOfWord(word: Word): UntypedCheck {
  return getOrAdd(checks, word, createCheck);
}

function requireFreeName(store: Store, name: unknown, mayReplace: unknown): asserts name is string {
  requireString('The name', name);
  if (!isIdentifier(name)) throw new TypeError(`The name "${name}" is not an identifier`);
  if (isReserved(store, name)) throw reservedName(name);
  if (!mayReplace && store.definitions.has(name)) {
    throw new TypeError(`The name "${name}" is already defined: pass { replace: true } to replace it`);
  }
}

export function addDefinition(store: Store, name: unknown, predicate: unknown, options?: unknown): Word {
  requireFreeName(store, name, readPath(options, ['replace']));
  const word = toWordWithOptions(name, predicate, options);
  store.definitions.set(name, { word, addedBy: undefined });
  announce(store, name);
  return word;
}

export function createDefine<Declared>(store: Store): Define<Declared> {
  // What a check proves is known to the compiler alone.
  return ((name: unknown, predicate: unknown, options?: unknown): unknown =>
    checkOfWord(addDefinition(store, name, predicate, options))) as Define<Declared>;
}
