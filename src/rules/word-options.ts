// What `word` and `define` make of their options.
import { badArgument, requireString } from '../support/describe.js';
import { readField } from '../support/field.js';
import { isRecord } from '../support/properties.js';
import { declareWord, type WordType } from '../support/word-facts.js';
import { allRule } from './logic.js';
import { refusePromise } from './promises.js';
import type { Description, WordRule } from './rule.js';
import { namedRule, type Word } from './user-rule.js';
import { hasType } from './value-type.js';
import { toWord } from './word-source.js';
import { builtInWord } from './word.js';

const WORD_TYPES: readonly WordType[] = ['string', 'number', 'bigint', 'boolean', 'array', 'object'];

function withArity(word: Word, parameters: unknown): Word {
  if (typeof parameters !== 'number' || !Number.isInteger(parameters) || parameters < 0) {
    throw badArgument('"parameters"', 'a whole number, 0 or more', parameters);
  }
  if (word.kind === 'word') return { ...word, arity: parameters };
  if (parameters > 0) throw new TypeError(`"${word.name}" is a schema, which takes no parameters`);
  return word;
}

/** The catalog's word for a type, without the catalog. */
export function typeWord(type: WordType): WordRule {
  const isOfType = (value: unknown): boolean => hasType(value, type);
  declareWord(isOfType, { name: type, type });
  return builtInWord(type, isOfType, 'catalog');
}

function withType(word: Word, given: unknown): Word {
  const type = WORD_TYPES.find((candidate) => candidate === given);
  if (!type) throw new TypeError(`"type" must be one of: ${WORD_TYPES.join(', ')}`);
  if (word.kind === 'named') {
    const { name, inner, expected, description, jsonSchema, findIssues } = word;
    const typed = namedRule(name, allRule([typeWord(type), inner], ' '), expected);
    return { ...typed, description, jsonSchema, findIssues, baseType: type };
  }
  const { call, test } = word;
  return {
    ...word,
    type,
    baseType: type,
    call: (value, ...params) => hasType(value, type) && call(value, ...params),
    test: (value, run) => hasType(value, type) && test(value, run),
  };
}

function toDescription(given: unknown): Description {
  if (typeof given === 'string') return given;
  if (typeof given !== 'function') throw badArgument('"expected"', 'a string or a function', given);
  return (params) => {
    const text: unknown = Reflect.apply(given, undefined, params);
    refusePromise(text, '"expected"');
    requireString('The result of "expected"', text);
    return text;
  };
}

function withDescription(word: Word, given: unknown): Word {
  const description = toDescription(given);
  if (word.kind === 'word' && word.arity > 0 && typeof description === 'function') return { ...word, description };
  const expected = typeof description === 'function' ? description(word.params) : description;
  if (word.kind === 'word') return { ...word, description, expected };
  return { ...word, description, expected, cause: namedRule(word.name, word.inner, expected).cause };
}

function withJsonSchema(word: Word, jsonSchema: unknown): Word {
  if (isRecord(jsonSchema) || typeof jsonSchema === 'function') return { ...word, jsonSchema };
  throw badArgument('"jsonSchema"', 'an object or a function', jsonSchema);
}

const OPTIONS = { parameters: withArity, type: withType, expected: withDescription, jsonSchema: withJsonSchema };

/** A user's predicate, check or Standard Schema as a word, with its options. */
export function toWordWithOptions(name: string, source: unknown, options: unknown = {}): Word {
  if (!isRecord(options)) throw badArgument('The options', 'an object', options);
  let word = toWord(name, source);
  for (const [option, apply] of Object.entries(OPTIONS)) {
    const given = readField(options, option);
    if (given !== undefined) word = apply(word, given);
  }
  return word;
}
