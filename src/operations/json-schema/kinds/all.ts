// A parser hands each member of an `allOf` the same value, and merges what they build. So a key that one member names
// is not unknown to another, and a member that builds nothing describes the input alone.
import type { AllRule, Rule } from '../../../rules/rule.js';
import { intersect } from '../algebra/intersection.js';
import { leaveOut, loosen, opened, schemaAt, type Place } from '../conversion.js';
import { resolved } from '../definitions.js';
import { ANYTHING, create, isAnything, NOTHING, type Schema } from '../schema.js';
import { holdsKind, rulesOfValue } from '../structure.js';
import { builtInForm, instanceTextForm } from '../words/built-ins.js';
import { everySchemaIn } from '../subschemas.js';

const intersectAll = (schemas: readonly Schema[]): Schema =>
  schemas.reduce((whole, schema) => intersect(whole, schema), ANYTHING);

/** Whether a schema would notice that an object inside the value has lost or gained a key. */
function looksIntoObjects(schema: Schema): boolean {
  const looks = (part: Schema): boolean =>
    Object.keys(part).some((keyword) => /roperties|^(required|propertyNames|\$ref|uniqueItems)$/.test(keyword)) ||
    !!part.enum?.some((value) => typeof value === 'object' && value !== null);
  return everySchemaIn(schema).some(looks);
}

function haveSeparateFields(schemas: readonly Schema[]): boolean {
  const keys = schemas.flatMap((schema) => Object.keys(schema.properties ?? {}));
  return schemas.every((schema) => schema.type === 'object' && schema.properties) && new Set(keys).size === keys.length;
}

/** The schema itself, and not a reference to it, so that its fields can be joined with others. */
const fieldsAt = (place: Place, rule: Rule): Schema => resolved(place.conversion.definitions, schemaAt(place, rule));

/** The schema of several members that each build a value. */
function joinBuilders(builders: readonly Rule[], isTransformed: boolean, place: Place): Schema {
  const open = builders.map((rule) => fieldsAt(opened(place), rule));
  if (!haveSeparateFields(open)) {
    if (isTransformed) return leaveOut(place, 'the output of an allOf whose rules overlap under a transform');
    loosen(place);
    return intersectAll(open);
  }
  const own = builders.map((rule, index) => create({ ...open[index], properties: fieldsAt(place, rule).properties }));
  const joined = intersectAll(own);
  return place.view.isClosed && joined.properties ? create({ ...joined, additionalProperties: NOTHING }) : joined;
}

function fileSchemasOf(member: Rule, place: Place): Schema[] {
  if (member.kind === 'all') return member.members.flatMap((inner) => fileSchemasOf(inner, place));
  const schema =
    member.kind === 'word' && member.facts
      ? builtInForm(member, true)
      : member.kind === 'instance'
        ? instanceTextForm(member.Class)
        : undefined;
  if (schema?.format !== 'binary') return [];
  loosen(place);
  return [schema];
}

function withoutOtherKeys(schema: Schema): Schema {
  const { additionalProperties: others, anyOf } = schema;
  const kept = others && isAnything(others) ? undefined : others;
  return create({ ...schema, additionalProperties: kept, anyOf: anyOf?.map(withoutOtherKeys) });
}

/** Beside an object of rules, a word such as `hasKey` must not open it: Fastify would send the keys that it leaves out. */
function memberSchemas(some: readonly Rule[], members: readonly Rule[], schemaOf: (rule: Rule) => Schema): Schema[] {
  const describesKeys = (...rules: Rule[]): boolean =>
    rulesOfValue(...rules).some(({ kind }) => kind === 'object' || kind === 'record' || kind === 'standard');
  const isDescribed = describesKeys(...members);
  return some.map((rule) => (isDescribed && !describesKeys(rule) ? withoutOtherKeys(schemaOf(rule)) : schemaOf(rule)));
}

export function allSchema({ members }: AllRule, place: Place): Schema {
  const { isOutput, isClosed, from } = place.view;
  const { strict } = place.conversion.options;
  const last = members.at(-1);
  if (isOutput && last?.kind === 'transform') return schemaAt(place, last);
  // The other members test what a file has besides its bytes, such as its name.
  const files = from ? members.flatMap((member) => fileSchemasOf(member, place)) : [];
  if (files.length > 0) return intersectAll(files);

  const builds = (rule: Rule): boolean =>
    (isOutput || isClosed) && holdsKind(rule, 'object', 'record', 'standard', 'default', 'transform', 'fallback');
  const builders = members.filter(builds);
  const [first, second] = builders;
  if (!first)
    return intersectAll(memberSchemas(members, members, (member) => (strict ? fieldsAt : schemaAt)(place, member)));

  const isTransformed = isOutput && builders.some((rule) => holdsKind(rule, 'transform', 'standard', 'fallback'));
  const built = second ? joinBuilders(builders, isTransformed, place) : schemaAt(place, first);
  if (isTransformed) return built;
  const others = memberSchemas(
    members.filter((member) => !builders.includes(member)),
    members,
    (member) => schemaAt(place, member),
  );
  return intersectAll([built, ...others.filter((schema) => !isOutput || !looksIntoObjects(schema))]);
}
