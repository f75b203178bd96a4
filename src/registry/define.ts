import { badArgument, requireString } from '../support/describe.js';
import { readField } from '../support/field.js';
import { getOrAdd } from '../support/get-or-add.js';
import { isRecord } from '../support/properties.js';
import { standardRule } from '../rules/standard.js';
import { namedRule, userWord, type Word } from '../rules/user-rule.js';
import { createCheck, type UntypedCheck } from '../rules/variants.js';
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

/** A user's predicate, check or Standard Schema as a word. */
export function toWord(name: string, source: unknown, expected: string = name): Word {
  const standard = standardRule(source);
  return standard ? namedRule(name, standard, expected) : userWord(name, source, expected);
}

function withArity(word: Word, parameters: unknown): Word {
  if (parameters === undefined) return word;
  if (typeof parameters !== 'number' || !Number.isInteger(parameters) || parameters < 0) {
    throw badArgument('"parameters"', 'a whole number, 0 or more', parameters);
  }
  if (word.kind === 'word') return { ...word, arity: parameters };
  if (parameters > 0) throw new TypeError(`"${word.name}" is a schema, which takes no parameters`);
  return word;
}

function withJsonSchema(word: Word, jsonSchema: unknown): Word {
  if (jsonSchema === undefined) return word;
  if (isRecord(jsonSchema) || typeof jsonSchema === 'function') return { ...word, jsonSchema };
  throw badArgument('"jsonSchema"', 'an object or a function', jsonSchema);
}

export function addDefinition(store: Store, name: unknown, predicate: unknown, options: unknown = {}): Word {
  if (!isRecord(options)) throw badArgument('The options', 'an object', options);
  requireFreeName(store, name, readField(options, 'replace'));
  const given = readField(options, 'expected');
  const expected = given === undefined ? name : given;
  requireString('"expected"', expected);
  const bare = toWord(name, predicate, expected);
  const word = withJsonSchema(withArity(bare, readField(options, 'parameters')), readField(options, 'jsonSchema'));
  store.definitions.set(name, { word, addedBy: undefined });
  announce(store, name);
  return word;
}

export function createDefine<Declared>(store: Store): Define<Declared> {
  // What a check proves is known to the compiler alone.
  return ((name: unknown, predicate: unknown, options?: unknown): unknown =>
    checkOfWord(addDefinition(store, name, predicate, options))) as Define<Declared>;
}
