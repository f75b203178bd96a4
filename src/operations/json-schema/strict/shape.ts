// What the strict schema and the reader of its replies must agree on.
import { covers, typeOfValue } from '../algebra/cases.js';
import { resolve, type SchemaDefinitions } from '../definitions.js';
import type { Schema } from '../schema.js';

/** Another library may write `oneOf`. */
export function alternativesOf(schema: Schema): readonly Schema[] | undefined {
  return schema.anyOf ?? (schema.oneOf as Schema[] | undefined); // `normalize` made them
}

/** Whether a value is of the schema's type, and among its values if they are listed. */
export function hasTypeOf({ type, enum: values }: Schema, value: unknown): boolean {
  const isOfType = !type || [type].flat().some((one) => covers(one, typeOfValue(value)));
  return isOfType && (!values || (typeof value === 'object' && value !== null) || values.includes(value));
}

export function passesNull(schema: Schema, definitions: SchemaDefinitions): boolean {
  const passes = (part: Schema): boolean => passesNull(part, definitions);
  const body = resolve(definitions, schema);
  if (!hasTypeOf(schema, null) || (schema.not && passes(schema.not)) || (body && !passes(body))) return false;
  return (schema.allOf ?? []).every(passes) && alternativesOf(schema)?.some(passes) !== false;
}
