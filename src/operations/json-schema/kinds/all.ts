// A check's `allOf` is the intersection of its members. A parser merges those that build a value into one rule, so a key
// that one member names is not unknown to another. The members that build nothing test the input.
import { childrenOf } from '../../../rules/children.js';
import { domainOf } from '../../../rules/facts.js';
import { isReplacer } from '../../../rules/of-value.js';
import type { AllRule, Rule } from '../../../rules/rule.js';
import { intersect } from '../algebra/intersection.js';
import { union } from '../algebra/union.js';
import { leaveOut, loosen, opened, schemaAt, type Place } from '../conversion.js';
import { resolved } from '../definitions.js';
import { mergeBuilders } from '../joins/builders.js';
import { divide, type SortedMembers } from '../joins/members.js';
import { ANY_JSON, create, passesAnyJson, type Schema } from '../schema.js';
import { holdsKind, isDescribedBy, rulesTestingValue } from '../structure.js';
import { everySchemaIn } from '../subschemas.js';
import { builtInForm, instanceTextForm, typeForm } from '../words/built-ins.js';
import { literalsForm } from '../words/forms.js';

const intersectAll = (schemas: readonly Schema[]): Schema =>
  schemas.reduce((whole, schema) => intersect(whole, schema), ANY_JSON);

/** Whether a schema would notice that an object inside the value has lost or gained a key. */
function looksIntoObjects(schema: Schema): boolean {
  const looks = (part: Schema): boolean =>
    Object.keys(part).some((keyword) => /roperties|^(required|propertyNames|\$ref|uniqueItems)$/.test(keyword)) ||
    !!part.enum?.some((value) => typeof value === 'object' && value !== null);
  return everySchemaIn(schema).some(looks);
}

/** The schema itself, and not a reference to it, so that its fields can be joined with others. */
const fieldsAt = (place: Place, rule: Rule): Schema => resolved(place.conversion.definitions, schemaAt(place, rule));

const isTransformed = (builders: readonly Rule[], place: Place): boolean =>
  place.view.isOutput && builders.some((rule) => holdsKind(rule, 'transform', 'standard', 'fallback'));

/** The schema of the members that build the value. */
function builtSchema(builders: readonly Rule[], place: Place): Schema {
  const merged = mergeBuilders(builders, place);
  if (merged) return schemaAt(place, merged);
  // A parser lets nothing stand beside a replacer but a test of its input.
  const replacer = builders.find(isReplacer);
  if (replacer && place.view.isOutput) return schemaAt(place, replacer);
  if (isTransformed(builders, place)) return leaveOut(place, 'the output of this allOf, which has a transform,');
  loosen(place);
  return intersectAll(builders.map((rule) => fieldsAt(opened(place), rule)));
}

/** Lists the words of a test that are about a container's members, such as `unique`. A parser's output passes them too. */
function wordsAboutMembers(test: Rule): Rule[] {
  if (test.kind === 'all' || test.kind === 'message') return childrenOf(test).delegates.flatMap(wordsAboutMembers);
  const word = test.kind === 'not' ? test.inner : test;
  return word.kind === 'word' && word.facts?.isAboutMembers ? [test] : [];
}

/** The types and literals that a test can pass. */
function domainForm(test: Rule): Schema {
  const domain = domainOf(test);
  const forms = domain && [...domain.types.map((type) => typeForm(type, false)), literalsForm(domain.literals)];
  return forms?.every((form) => form !== undefined) ? union(forms) : ANY_JSON;
}

/** The place of a member, which tests a Set if another member reads one from text. */
function placeOf(member: Rule, members: readonly Rule[], place: Place): Place {
  const isBesideSet = !!place.view.from && isDescribedBy(members, 'set') && !isDescribedBy([member], 'set');
  return isBesideSet && !holdsKind(member, 'object', 'record')
    ? { ...place, view: { ...place.view, isReadAsSet: true } }
    : place;
}

/** What the tests beside the builders say of the values that are described. A transformed piece may no longer pass them. */
function testSchemas({ builders, tests }: SortedMembers, place: Place): Schema[] {
  const members = [...builders, ...tests];
  const schemasOf = (rules: readonly Rule[]): Schema[] =>
    memberSchemas(rules, members, (rule) => schemaAt(placeOf(rule, members, place), rule));
  if (!isTransformed(builders, place))
    return schemasOf(tests).filter((schema) => !place.view.isOutput || !looksIntoObjects(schema));
  if (rulesTestingValue(...builders).some(isReplacer)) return [];
  return [...tests.map(domainForm), ...schemasOf(tests.flatMap(wordsAboutMembers))];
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
  const kept = others && passesAnyJson(others) ? undefined : others;
  return create({ ...schema, additionalProperties: kept, anyOf: anyOf?.map(withoutOtherKeys) });
}

/** Beside an object of rules, a word such as `hasKey` must not open it: Fastify would send the keys that it leaves out. */
function memberSchemas(some: readonly Rule[], members: readonly Rule[], schemaOf: (rule: Rule) => Schema): Schema[] {
  const describesKeys = (...rules: Rule[]): boolean => isDescribedBy(rules, 'object', 'record', 'standard');
  const isDescribed = describesKeys(...members);
  return some.map((rule) => (isDescribed && !describesKeys(rule) ? withoutOtherKeys(schemaOf(rule)) : schemaOf(rule)));
}

export function allSchema({ members }: AllRule, place: Place): Schema {
  const { isOutput, isClosed, from } = place.view;
  const { strict } = place.conversion.options;
  // The other members test what a file has besides its bytes, such as its name.
  const files = from ? members.flatMap((member) => fileSchemasOf(member, place)) : [];
  if (files.length > 0) return intersectAll(files);

  const division = isOutput || isClosed ? divide(members) : undefined;
  const schemaOf = (member: Rule): Schema => (strict ? fieldsAt : schemaAt)(placeOf(member, members, place), member);
  if (!division?.builders.length) return intersectAll(memberSchemas(members, members, schemaOf));

  return intersectAll([builtSchema(division.builders, place), ...testSchemas(division, place)]);
}
