import {
  ANY_JSON,
  create,
  distinct,
  filterKeywords,
  fingerprint,
  hasOnly,
  passesAnyJson,
  isNothing,
  notesOf,
  NO_JSON,
  withNotes,
  withoutNotes,
  type JsonType,
  type Schema,
} from '../schema.js';
import { casesOf, covers, narrowTo, overlaps, restricts, restrictsOneType, typeOfCase } from './cases.js';
import { mergeCases, unlessImpossible } from './merge.js';
import { union } from './union.js';

/** For each limit, the limit that passes the other values of its type, and what to add to the number. */
const OPPOSITES: ReadonlyMap<string, readonly [string, number]> = /* @__PURE__ */ new Map([
  ['minimum', ['exclusiveMaximum', 0]],
  ['maximum', ['exclusiveMinimum', 0]],
  ['exclusiveMinimum', ['maximum', 0]],
  ['exclusiveMaximum', ['minimum', 0]],
  ['minLength', ['maxLength', -1]],
  ['maxLength', ['minLength', 1]],
  ['minItems', ['maxItems', -1]],
  ['maxItems', ['minItems', 1]],
  ['minProperties', ['maxProperties', -1]],
  ['maxProperties', ['minProperties', 1]],
]);

function negatedBy(schema: Schema): Schema | undefined {
  return hasOnly(schema, 'not') ? schema.not : undefined;
}

/** The schema that passes what this one does not. */
export function complement(schema: Schema): Schema {
  if (isNothing(schema)) return ANY_JSON;
  const bare = withoutNotes(schema);
  return negatedBy(bare) ?? create({ not: bare });
}

function isMergeable(schema: Schema): boolean {
  const isUnderstood = (keyword: string): boolean => /^(enum|not|allOf)$/.test(keyword) || restrictsOneType(keyword);
  return Object.keys(schema).every((keyword) => (keyword === 'type' ? typeOfCase(schema) : isUnderstood(keyword)));
}

/** What a case demands of a value that is known to have this type. */
function demandsOn(type: JsonType, schema: Schema): Schema {
  const own = typeOfCase(schema);
  return own && covers(own, type) ? filterKeywords(schema, (keyword) => keyword !== 'type') : schema;
}

/** The values of a case that fail these demands. */
function failing(kept: Schema, type: JsonType, demands: Schema): Schema {
  const [keyword, another] = Object.keys(demands);
  if (!keyword) return NO_JSON;
  const [opposite, step] = (!another && OPPOSITES.get(keyword)) || [];
  if (opposite && restricts(keyword, type)) {
    const limit = Number(demands[keyword]) + Number(step);
    return step === -1 && limit < 0 ? NO_JSON : intersect(kept, create({ [opposite]: limit }));
  }
  if (!another && demands.not) return intersect(kept, demands.not);
  const values = kept.enum ?? (type === 'boolean' ? [true, false] : type === 'null' && [null]);
  if (!another && demands.enum && values) {
    const refused = new Set(demands.enum.map(fingerprint));
    return unlessImpossible(create({ ...kept, enum: values.filter((value) => !refused.has(fingerprint(value))) }));
  }
  return mergeCases(type, kept, create({ not: demands }), intersect);
}

/** The values of a case that do not pass `refused`. This is how `non-empty string` comes to be `minLength: 1`. */
function exclude(kept: Schema, type: JsonType, refused: Schema): Schema {
  const pieces = casesOf(refused).filter((piece) => overlaps(type, typeOfCase(piece) ?? type));
  const allowed = pieces.map((piece) => failing(create({ type, enum: kept.enum }), type, demandsOn(type, piece)));
  return allowed.reduce((rest, schema) => intersect(rest, schema), kept);
}

function sideBySide(one: Schema, other: Schema): Schema {
  const members = distinct([one, other].flatMap((schema) => (hasOnly(schema, 'allOf') && schema.allOf) || [schema]));
  return members.length > 1 ? create({ allOf: members }) : one;
}

function intersectCases(one: Schema, other: Schema): Schema {
  const [type, otherType] = [typeOfCase(one), typeOfCase(other)];
  const refused = negatedBy(other);
  if (!type) {
    if (otherType) return intersectCases(other, one);
    const alsoRefused = negatedBy(one);
    return refused && alsoRefused ? complement(union([alsoRefused, refused])) : sideBySide(one, other);
  }
  if (otherType && !overlaps(type, otherType)) return NO_JSON;
  if (refused) return exclude(one, type, refused);
  // Ajv's strict mode refuses an alternative whose type the schema around it rules out.
  if (other.allOf && hasOnly(other, 'allOf')) return other.allOf.reduce(intersect, one);
  if (other.anyOf && hasOnly(other, 'anyOf')) return intersect(one, other);
  const common = otherType === 'integer' ? otherType : type;
  if (otherType && hasOnly(other, 'type') && common === type) return one;
  if (otherType === common && hasOnly(one, 'type')) return other;
  if (!isMergeable(one)) return isMergeable(other) && otherType ? intersectCases(other, one) : sideBySide(one, other);
  const addition = isMergeable(other) ? narrowTo(common, other) : create({ allOf: [demandsOn(common, other)] });
  return mergeCases(common, narrowTo(common, one), addition, intersect);
}

/** Gives `operation` two schemas without their notes, and puts those on its result. */
function keepingNotes(one: Schema, other: Schema, operation: typeof intersect): Schema {
  if (isNothing(one) || isNothing(other)) return NO_JSON;
  if (passesAnyJson(one) || passesAnyJson(other)) return create({ ...one, ...other });
  return withNotes(operation(withoutNotes(one), withoutNotes(other)), { ...notesOf(one), ...notesOf(other) });
}

/** Intersects case by case, unless that would multiply them: a few unions could then make a huge one. */
function distribute(one: Schema, other: Schema): Schema {
  const [cases, otherCases] = [casesOf(one), casesOf(other)];
  const isCopied = (mine: Schema[], theirs: Schema[]): boolean =>
    theirs.length > 1 && mine.some((schema) => schema.allOf?.some((member) => member.anyOf));
  if (isCopied(cases, otherCases) || isCopied(otherCases, cases)) return sideBySide(one, other);
  const pairs = cases.flatMap((first) => otherCases.map((second) => keepingNotes(first, second, intersectCases)));
  const isLarger = pairs.filter((pair) => !isNothing(pair)).length > Math.max(cases.length, otherCases.length);
  return isLarger ? sideBySide(one, other) : union(pairs);
}

/** The schema that passes what both of these do. */
export function intersect(one: Schema, other: Schema): Schema {
  return keepingNotes(one, other, distribute);
}
