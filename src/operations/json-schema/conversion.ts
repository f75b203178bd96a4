// The state of one call of `toJsonSchema`, and where in the rule it is.
import { formatPath } from '../../rules/path.js';
import type { Rule } from '../../rules/rule.js';
import type { ParserSettings } from '../shared/parsers.js';
import type { SchemaDefinitions } from './definitions.js';
import type { OutputOptions } from './options.js';
import { ANY_JSON, type Schema } from './schema.js';

/** What has become of a rule. `name` is there once the rule has been met inside itself. */
export interface Visit {
  name: string | undefined;
  schema: Schema | undefined;
}

export interface Conversion {
  readonly options: OutputOptions;
  readonly definitions: SchemaDefinitions;
  /** By view, and then by rule. */
  readonly visits: Map<string, Map<Rule, Visit>>;
  /** The view of the whole. Only there does a rule go by its `id`. */
  readonly view: View;
  /** What is written under each `id`. */
  readonly ids: Map<string, Schema>;
  /** A trial is run only to learn `isLoose`. */
  readonly isTrial: boolean;
  /** Whether something was left out, so that the schema may pass more than the rule does. */
  isLoose: boolean;
}

/** How the values are treated. A check gives back what it gets, so it has none of these. */
export interface View {
  /** They are what a parser gives, with its defaults and transforms. */
  readonly isOutput: boolean;
  /** They are read from text, or from a form. */
  readonly from: ParserSettings['from'];
  /** What a missing key is read as. It follows from `from`. */
  readonly standInFor?: ParserSettings['standInFor'];
  /** An object has no keys but its fields. */
  readonly isClosed: boolean;
  /** An object has other keys, which a parser has kept. A tool would drop them unless the schema allows them. */
  readonly keepsKeys?: boolean;
  /** They are lists that are read as Sets, whose size the rule may test. */
  readonly isReadAsSet?: boolean;
}

export const CHECKED: View = { isOutput: false, from: undefined, isClosed: false };

export function keyOfView({ isOutput, from, isClosed, keepsKeys, isReadAsSet }: View): string {
  return String([isOutput, from, isClosed, !!keepsKeys, !!isReadAsSet]);
}

export function parserView({ from, standInFor, unknownKeys }: ParserSettings, isOutput: boolean): View {
  const isClosed = unknownKeys === 'refuse' || (isOutput && unknownKeys === 'drop');
  const keepsKeys = unknownKeys === 'keep';
  return isOutput ? { isOutput, from: undefined, isClosed, keepsKeys } : { isOutput, from, standInFor, isClosed };
}

export interface Place {
  /** The walk over the rules, for whatever has inner ones. */
  readonly convert: (rule: Rule, place: Place) => Schema;
  readonly conversion: Conversion;
  readonly view: View;
  /** As a message shows it: `items[].price`. */
  readonly path: string;
  /** How many lazy rules are around it. */
  readonly lazyDepth: number;
}

export function createConversion(options: OutputOptions, view: View, isTrial: boolean): Conversion {
  return { options, definitions: new Map(), visits: new Map(), view, ids: new Map(), isTrial, isLoose: false };
}

/** The schema of a rule at a place. */
export function schemaAt(place: Place, rule: Rule): Schema {
  return place.convert(rule, place);
}

/** The same place, where an object may have keys that it does not name. */
export function opened(place: Place): Place {
  return { ...place, view: { ...place.view, isClosed: false } };
}

export function pathToKey(path: string, key: PropertyKey): string {
  const step = formatPath([key]);
  return path + (path && !step.startsWith('[') ? '.' : '') + step;
}

export function atKey(place: Place, key: PropertyKey): Place {
  return { ...place, path: pathToKey(place.path, key) };
}

export function atEachItem(place: Place): Place {
  return { ...place, path: `${place.path}[]` };
}

export function errorAt({ path }: Place, problem: string, cause?: unknown): TypeError {
  return new TypeError(path ? `${path}: ${problem}` : problem, cause === undefined ? undefined : { cause });
}

export function loosen({ conversion }: Place): void {
  conversion.isLoose = true;
}

function leaveOutOrThrow(place: Place, problem: string, cause?: unknown): Schema {
  if (place.conversion.options.unrepresentable === 'throw') {
    throw errorAt(place, `${problem}, or leave it out with { unrepresentable: 'any' }`, cause);
  }
  loosen(place);
  return ANY_JSON;
}

/** What stands for a rule that has no JSON form, if the options allow one. */
export function leaveOut(place: Place, subject: string, cause?: unknown): Schema {
  return leaveOutOrThrow(place, `${subject} has no JSON form. Give it a jsonSchema`, cause);
}

/** The same for a word whose form would publish what its issues hide. */
export function leaveOutSecret(place: Place, word: string): Schema {
  const cures = 'Write oneOf(value) to publish the value, give it a jsonSchema';
  return leaveOutOrThrow(place, `${word} has no JSON form, as what it compares with may be a secret. ${cures}`);
}
