// The walk from a rule to its schema, with one entry for each kind of rule.
import { getOrAdd } from '../../support/get-or-add.js';
import type {
  DefaultRule,
  FallbackRule,
  InstanceRule,
  LazyRule,
  NotRule,
  OrNilRule,
  Rule,
  RuleOf,
  TransformRule,
} from '../../rules/rule.js';
import { complement } from './algebra/intersection.js';
import { union } from './algebra/union.js';
import {
  CHECKED,
  createConversion,
  errorAt,
  keyOfView,
  leaveOut,
  loosen,
  schemaAt,
  type Place,
  type Visit,
} from './conversion.js';
import { referTo, reserveId, reserveName } from './definitions.js';
import { asJson } from './json.js';
import { allSchema } from './kinds/all.js';
import { anySchema } from './kinds/any.js';
import { arraySchema, objectSchema, recordSchema, setSchema, tupleSchema } from './kinds/containers.js';
import { annotatedSchema, namedSchema, standardSchema, wordSchema } from './kinds/described.js';
import { ANY_JSON, withNotes, withoutDefaultKeyword, fingerprint, type Schema } from './schema.js';
import { enterLazy, isCircular } from './structure.js';
import { instanceTextForm } from './words/built-ins.js';
import { instanceForm, literalsForm, ofType } from './words/forms.js';
import { patternForm } from './words/pattern.js';

function instanceSchema({ Class, expected }: InstanceRule, place: Place): Schema {
  return instanceForm(Class) ?? (place.view.from ? instanceTextForm(Class) : undefined) ?? leaveOut(place, expected);
}

/** What is left out under a `not` would make the whole stricter, so a trial finds out first, and the `not` goes too. */
function notSchema({ inner }: NotRule, outer: Place): Schema {
  const place = { ...outer, view: CHECKED };
  if (place.conversion.isTrial) return complement(schemaAt(place, inner));
  const trial = createConversion(place.conversion.options, CHECKED, true);
  schemaAt({ ...place, conversion: trial }, inner);
  return trial.isLoose ? ANY_JSON : complement(schemaAt(place, inner));
}

function lazySchema(rule: LazyRule, place: Place): Schema {
  if (isCircular(rule)) return leaveOut(place, 'a lazy rule that comes back to itself with the same value');
  return schemaAt(enterLazy(place), rule.target());
}

/** A function is not called: its result may differ each time. */
function defaultSchema({ inner, fallback }: DefaultRule, place: Place): Schema {
  const schema = schemaAt(place, inner);
  return place.view.isOutput ? schema : withNotes(schema, { default: asJson(fallback) });
}

function transformSchema({ inner, output, ifThrown, testResult }: TransformRule, place: Place): Schema {
  if (place.view.isOutput) {
    if (output) return schemaAt(place, output);
    return leaveOut(place, `${ifThrown ? 'a decode' : 'a transform'} without an output rule`);
  }
  // Only the function can tell which inputs have a result that passes.
  if (testResult) loosen(place);
  return schemaAt(place, inner);
}

/** `optional` answers for a missing value itself, so a default inside it is never given. */
function orNilSchema({ inner, nil }: OrNilRule, place: Place): Schema {
  const schema = schemaAt(place, inner);
  return nil === null ? union([schema, ofType('null')]) : withoutDefaultKeyword(schema);
}

/** It takes anything, but a model should still be told what is wanted. */
function fallbackSchema({ inner, substitute }: FallbackRule, place: Place): Schema {
  if (!place.view.isOutput) return place.conversion.options.strict ? schemaAt(place, inner) : ANY_JSON;
  return union([schemaAt(place, inner), literalsForm([substitute]) ?? ANY_JSON]);
}

const CONVERTERS: { readonly [Kind in Rule['kind']]: (rule: RuleOf<Kind>, place: Place) => Schema } = {
  word: wordSchema,
  named: namedSchema,
  opaque: (rule, place) => leaveOut(place, rule.expected),
  standard: standardSchema,
  literals: (rule, place) => literalsForm(rule.literals) ?? leaveOut(place, rule.expected),
  instance: instanceSchema,
  pattern: (rule, place) => patternForm(rule.pattern) ?? leaveOut(place, String(rule.pattern)),
  object: objectSchema,
  array: arraySchema,
  tuple: tupleSchema,
  record: recordSchema,
  set: setSchema,
  map: (_rule, place) => leaveOut(place, 'a Map'),
  all: allSchema,
  any: anySchema,
  not: notSchema,
  lazy: lazySchema,
  orNil: orNilSchema,
  message: (rule, place) => schemaAt(place, rule.inner),
  refine: (rule, place) => {
    loosen(place);
    return schemaAt(place, rule.inner);
  },
  annotated: annotatedSchema,
  default: defaultSchema,
  transform: transformSchema,
  fallback: fallbackSchema,
};

function convertKind<Kind extends Rule['kind']>(kind: Kind, rule: RuleOf<Kind>, place: Place): Schema {
  return CONVERTERS[kind](rule, place);
}

function nameOf(rule: Rule): string | undefined {
  if (rule.kind === 'named') return rule.name;
  return rule.kind === 'annotated' ? rule.annotations.title : undefined;
}

/** A rule with an `id` is written under that name. It may come twice, as long as it says the same. */
function convertNamed(id: string, rule: Rule, visit: Visit, place: Place): Schema {
  const { definitions, ids } = place.conversion;
  const name = (visit.name = reserveId(definitions, id));
  const schema = convertKind(rule.kind, rule, place);
  if (fingerprint(getOrAdd(ids, name, () => schema)) === fingerprint(schema)) return schema;
  throw errorAt(place, `Two different rules have the id "${id}"`);
}

function idOf(rule: Rule, { view, conversion }: Place): string | undefined {
  return rule.kind === 'annotated' && keyOfView(view) === keyOfView(conversion.view) ? rule.annotations.id : undefined;
}

/** Converts each rule once. One that has an `id`, or is met inside itself, becomes a definition, and every use a `$ref`. */
export function convert(rule: Rule, place: Place): Schema {
  const { definitions, visits } = place.conversion;
  const inView = getOrAdd(visits, keyOfView(place.view), () => new Map<Rule, Visit>());
  const known = inView.get(rule);
  if (known) return known.schema ?? referTo((known.name ??= reserveName(definitions, nameOf(rule))));

  const visit: Visit = { name: undefined, schema: undefined };
  inView.set(rule, visit);
  const id = idOf(rule, place);
  const schema = id === undefined ? convertKind(rule.kind, rule, place) : convertNamed(id, rule, visit, place);
  if (visit.name !== undefined) definitions.set(visit.name, schema);
  visit.schema = visit.name === undefined ? schema : referTo(visit.name);
  return visit.schema;
}
