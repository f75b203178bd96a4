// The rules that say for themselves what they mean: words, annotations and other libraries' schemas.
import { readPath } from '../../../support/field.js';
import { hasMethod } from '../../../support/properties.js';
import type { ValueType } from '../../../support/word-facts.js';
import { ruleOf } from '../../../rules/carrier.js';
import { notRule } from '../../../rules/logic.js';
import { refusePromise } from '../../../rules/promises.js';
import type { AnnotatedRule, JsonSchemaOption, NamedRule, Rule, StandardRule, WordRule } from '../../../rules/rule.js';
import { needsCurry, typeFor } from '../../../rules/word.js';
import { withParameters } from '../../../rules/parameters.js';
import { keepsSecret } from '../../../schema/issues/secrets.js';
import { settingsOf } from '../../shared/parsers.js';
import { intersect } from '../algebra/intersection.js';
import { union } from '../algebra/union.js';
import { errorAt, leaveOut, leaveOutSecret, loosen, parserView, schemaAt, type Place } from '../conversion.js';
import { nameIn, resolved } from '../definitions.js';
import { embed } from '../embed.js';
import { asJson } from '../json.js';
import { withNotes, type Schema } from '../schema.js';
import { alternativesOf } from '../strict/shape.js';
import { holdsKind } from '../structure.js';
import { builtInForm, setSizeForm, typeForm } from '../words/built-ins.js';

interface ForeignConverter {
  readonly input: (options: object) => unknown;
  readonly output: (options: object) => unknown;
}

/** What a user says of a rule is about its input, and no longer holds for what a transform has made of that. */
export function isAboutOtherValues(inner: Rule, place: Place): boolean {
  return place.view.isOutput && holdsKind(inner, 'transform');
}

function withType(schema: Schema, type: ValueType | undefined, place: Place): Schema {
  const form = type && typeForm(type, !!place.view.from);
  return form ? intersect(form, schema) : schema;
}

/** Whether a schema says which types it passes. One that refers to another document leaves that to it. */
function namesTypes(schema: Schema): boolean {
  if (schema.type ?? schema.enum ?? (schema.$ref && nameIn(schema) === undefined)) return true;
  return !!(alternativesOf(schema)?.every(namesTypes) || schema.allOf?.some(namesTypes));
}

/** The user's own types win over the word's: an instance may be sent as a string. */
function declaredSchema(option: JsonSchemaOption, word: WordRule | NamedRule, place: Place): Schema {
  const given: unknown = typeof option === 'function' ? Reflect.apply(option, undefined, word.params) : option;
  const subject = `The jsonSchema of "${word.name}"`;
  refusePromise(given, subject);
  const schema = embed(given, subject, word.name, place);
  if (namesTypes(resolved(place.conversion.definitions, schema))) return schema;
  return withType(schema, word.kind === 'word' ? word.type : word.baseType, place);
}

function predicateSchema(word: WordRule, place: Place): Schema {
  // A word may be defined as a facade's `F.not.word`.
  const carried = ruleOf(word.predicate);
  if (carried?.kind === 'not' && carried.inner.kind === 'word') {
    const { params, shownParams } = word;
    return schemaAt(place, notRule({ ...withParameters(carried.inner, params), shownParams }));
  }
  if (keepsSecret(word)) return leaveOutSecret(place, word.name);
  const form = builtInForm(word, !!place.view.from);
  if (!form) return leaveOut(place, word.origin === 'user' ? word.name : word.expected);
  const listForm = place.view.isReadAsSet ? setSizeForm(word) : undefined;
  return listForm ? union([form, listForm]) : form;
}

export function wordSchema(word: WordRule, place: Place): Schema {
  if (word.arity > 0) throw errorAt(place, needsCurry(`"${word.name}"`).message);
  if (word.jsonSchema) return declaredSchema(word.jsonSchema, word, place);
  const isTypedByUser = word.origin === 'user' && word.type !== typeFor(word.facts, word.params);
  return withType(predicateSchema(word, place), isTypedByUser ? word.type : undefined, place);
}

export function namedSchema(rule: NamedRule, place: Place): Schema {
  const { inner, jsonSchema } = rule;
  if (!jsonSchema || isAboutOtherValues(inner, place)) return schemaAt(place, inner);
  return declaredSchema(jsonSchema, rule, place);
}

export function annotatedSchema({ inner, annotations }: AnnotatedRule, place: Place): Schema {
  const { title, description, deprecated, readOnly, writeOnly, format, jsonSchema } = annotations;
  const notes = { title, description, deprecated, readOnly, writeOnly };
  if (isAboutOtherValues(inner, place)) return withNotes(schemaAt(place, inner), notes);
  const schema = jsonSchema ? embed(jsonSchema, 'The jsonSchema of annotate', title, place) : schemaAt(place, inner);
  const examples = annotations.examples?.map(asJson).filter((example) => example !== undefined);
  return withNotes(schema, { ...notes, format, examples: examples?.length ? examples : undefined });
}

export function standardSchema({ schema, expected }: StandardRule, place: Place): Schema {
  const { isOutput } = place.view;
  // Another library may have left something out, and a parser passes more than it describes when it reads text.
  loosen(place);
  const settings = settingsOf(schema);
  if (settings) return schemaAt({ ...place, view: parserView(settings, isOutput) }, settings.rule);

  const io = isOutput ? 'output' : 'input';
  const converter = readPath(schema, ['~standard', 'jsonSchema']);
  if (!hasMethod(converter, io)) return leaveOut(place, expected);
  let given: unknown;
  try {
    given = (converter as ForeignConverter)[io]({ target: 'draft-2020-12' }); // as just seen
  } catch (error) {
    return leaveOut(place, expected, error);
  }
  const subject = 'The JSON Schema of another library';
  refusePromise(given, subject);
  return embed(given, subject, undefined, place);
}
