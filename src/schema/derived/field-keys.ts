import { formatLiteral } from '../../rules/format.js';
import type { Field, ObjectRule, Rule } from '../../rules/rule.js';

const asFieldKey = (key: unknown): unknown => (typeof key === 'number' ? String(key) : key);

/** Throws unless each key has a field. `name` is the combinator's. */
export function requireKeys(name: string, fields: readonly Field[], keys: readonly unknown[]): void {
  for (const key of keys.map(asFieldKey)) {
    if (!fields.some((field) => field.key === key)) {
      throw new TypeError(`${name}: the schema has no field ${formatLiteral(key)}`);
    }
  }
}

/** The fields with these keys, in the schema's order. */
export function fieldsWithKeys(fields: readonly Field[], keys: readonly unknown[]): Field[] {
  const wanted = keys.map(asFieldKey);
  return fields.filter((field) => wanted.includes(field.key));
}

/** The object of rules inside the wrappers that leave its fields as they are. */
export function objectBehind(rule: Rule): ObjectRule | undefined {
  const isSeeThrough =
    rule.kind === 'named' || rule.kind === 'message' || rule.kind === 'annotated' || rule.kind === 'refine';
  if (isSeeThrough) return objectBehind(rule.inner);
  return rule.kind === 'object' ? rule : undefined;
}
