// In a parser, the first alternative that passes gives the output, and later objects that pass add their keys to it.
import { literalsOf } from '../../../rules/facts.js';
import type { UnionRule, ObjectRule, Rule } from '../../../rules/rule.js';
import { union } from '../algebra/union.js';
import { loosen, opened, schemaAt, type Place } from '../conversion.js';
import { resolved } from '../definitions.js';
import { passesUndefined } from '../missing.js';
import { ANY_JSON, create, dictionary, isNothing, withoutDefaultKeyword, type Schema } from '../schema.js';
import { rulesTestingValue } from '../structure.js';

const containersOf = (rule: Rule): Rule[] =>
  rulesTestingValue(rule).filter(({ kind }) => kind === 'object' || kind === 'record');

function haveOtherTags(one: ObjectRule, other: ObjectRule): boolean {
  return one.fields.some(({ key, rule }) => {
    const twin = other.fields.find((field) => field.key === key);
    const [tags, otherTags] = [literalsOf(rule), twin && literalsOf(twin.rule)];
    return !!tags && !!otherTags && !tags.some((tag) => otherTags.includes(tag));
  });
}

function mayAddKeys(later: Rule, first: Rule): boolean {
  if (first.kind !== 'object' || first.isExact || first.rest) return false;
  if (later.kind !== 'object') return true;
  return !haveOtherTags(first, later) && later.fields.some(({ key }) => !first.fields.some((own) => own.key === key));
}

/** A closed object that also has the fields of the `additions`. One of those that names none, as a record, may add any key. */
function withKeysOf(additions: readonly Schema[], object: Schema): Schema {
  if (additions.some(({ properties }) => !properties)) return create({ ...object, additionalProperties: ANY_JSON });
  const fields = additions.flatMap(({ properties }) => Object.entries(properties ?? {}));
  const fieldsNamed = (name: string): Schema[] =>
    fields.flatMap(([key, field]) => (key === name ? [withoutDefaultKeyword(field)] : []));
  const added = fields
    .filter(([key]) => !object.properties?.[key])
    .map(([key]) => [key, union(fieldsNamed(key))] as const);
  return create({ ...object, properties: dictionary([...Object.entries(object.properties ?? {}), ...added]) });
}

/** The same for each closed object that a schema offers, or `undefined` if it does not show them all. */
function extended(schema: Schema, additions: readonly Schema[], place: Place): Schema | undefined {
  const body = resolved(place.conversion.definitions, schema);
  if (body.$ref ?? body.allOf) return undefined;
  if (body.anyOf) {
    const anyOf = body.anyOf.map((alternative) => extended(alternative, additions, place));
    return anyOf.every((alternative) => !!alternative) ? create({ ...body, anyOf }) : undefined;
  }
  // A loose object has kept those keys already, or refused them.
  const isClosed = !!body.additionalProperties && isNothing(body.additionalProperties);
  return isClosed ? withKeysOf(additions, body) : schema;
}

/** The schema of an alternative that is closed, with the keys that `others` may add. */
function withLaterKeys(member: Rule, others: readonly Rule[], place: Place): Schema {
  const schema = schemaAt(place, member);
  const own = containersOf(member);
  const adders = others.flatMap(containersOf).filter((later) => own.some((first) => mayAddKeys(later, first)));
  if (adders.length === 0) return schema;
  // Such a key needs all of its alternative to pass, which is not said here.
  loosen(place);
  const additions = adders.map((adder) => schemaAt(place, adder));
  return extended(schema, additions, place) ?? schemaAt(opened(place), member);
}

export function anySchema({ members }: UnionRule, place: Place): Schema {
  const sharesKeys = place.view.isClosed && !place.conversion.options.strict;
  const schemas = members.map((member, index) => {
    const schema = sharesKeys ? withLaterKeys(member, members.slice(index + 1), place) : schemaAt(place, member);
    return 'default' in schema && members.slice(0, index).some(passesUndefined)
      ? withoutDefaultKeyword(schema)
      : schema;
  });
  return union(schemas);
}
