import {
  ANY_JSON,
  create,
  distinct,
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
import { casesOf, covers, restricts, typeOfCase, typesOfValues } from './cases.js';

const isNull = (schema: Schema): boolean => schema.type === 'null' && hasOnly(schema, 'type');
const isEnum = (schema: Schema): boolean => !!schema.enum && hasOnly(schema, 'type', 'enum');

/** The schema that passes these JSON values. Many tools want a `type` beside an `enum`. */
export function oneOfValues(values: readonly unknown[]): Schema {
  const [type, another] = typesOfValues(values.filter((value) => value !== null));
  if (!type) return values.length > 0 ? create({ type: 'null' }) : NO_JSON;
  const types: Schema['type'] = values.includes(null) ? [type, 'null'] : type;
  return create({ type: another ? undefined : types, enum: distinct(values) });
}

/** The cases that add something: beside `{ type: 'number' }`, no other case of a number does. */
function withoutCovered(cases: readonly Schema[]): Schema[] {
  const wholeTypes = cases.filter((schema) => hasOnly(schema, 'type'));
  const isCoveredBy = (schema: Schema, whole: Schema): boolean => {
    const [inner, outer] = [typeOfCase(schema), typeOfCase(whole)];
    return whole !== schema && !!inner && !!outer && covers(outer, inner) && hasOnly(notesOf(schema));
  };
  return cases.filter((schema) => !wholeTypes.some((whole) => isCoveredBy(schema, whole)));
}

/** The cases as one schema with a list of types, if that reads well: bare types, or one case and `null`. */
function asTypeList(cases: readonly Schema[]): Schema | undefined {
  const types = cases.flatMap((schema): JsonType | [] => typeOfCase(schema) ?? []);
  // Tools look for the items or the fields only beside a single type.
  if (types.length < cases.length || types.includes('array') || types.includes('object')) return undefined;
  if (cases.every((schema) => hasOnly(schema, 'type'))) return create({ type: types });
  const [main, another] = cases.filter((schema) => !isNull(schema));
  const type = main && !another && typeOfCase(main);
  const letsNullPass = type && Object.keys(main).every((keyword) => keyword === 'type' || restricts(keyword, type));
  return letsNullPass ? create({ ...main, type: [type, 'null'] }) : undefined;
}

function join(allCases: readonly Schema[]): Schema {
  if (allCases.some(passesAnyJson)) return ANY_JSON;
  const cases = withoutCovered(distinct(allCases));
  const [first, second] = cases;
  if (!second) return first ?? NO_JSON;
  if (!cases.some(isEnum)) return asTypeList(cases) ?? create({ anyOf: cases });

  const isListed = (schema: Schema): boolean => isEnum(schema) || isNull(schema);
  const listed = oneOfValues(cases.filter(isListed).flatMap((schema) => schema.enum ?? [null]));
  const others = cases.filter((schema) => !isListed(schema));
  if (others.length === 0) return listed;
  return create({ anyOf: first && isListed(first) ? [listed, ...others] : [...others, listed] });
}

/** The schema that passes what any of these do. */
export function union(schemas: readonly Schema[]): Schema {
  const members = schemas.filter((schema) => !isNothing(schema));
  const [main, another] = members.filter((schema) => !isNull(schema));
  if (!main || another) return join(members.flatMap(casesOf));
  if (members.length === 1) return main;
  // What describes a value still does when it may be null.
  const bare = members.map((schema) => (schema === main ? withoutNotes(main) : schema));
  return withNotes(join(bare.flatMap(casesOf)), notesOf(main));
}
