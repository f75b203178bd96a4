// What `exact` and the derived schemas share: each changes the fields of an object's rule, inside whatever wraps it.
import { formatLiteral } from '../rules/format.js';
import type { Field, ObjectRule, Rule } from '../rules/rule.js';
import { exactObjectRule } from './exact-object.js';
import { objectRule } from './object.js';

interface Derivation {
  /** The combinator's name, for errors. */
  readonly name: string;
  /** The wrappers that still hold afterwards. A description of the old schema is dropped; a refinement never is. */
  readonly keeps: readonly ('refine' | 'annotated')[];
  readonly change: (object: ObjectRule, isRefined: boolean) => ObjectRule;
}

export function derive(rule: Rule, derivation: Derivation, isRefined = false): Rule {
  const { name, keeps, change } = derivation;
  switch (rule.kind) {
    case 'object':
      return change(rule, isRefined);
    case 'named':
      return derive(rule.inner, derivation, isRefined);
    case 'message':
      return rule.around(derive(rule.inner, derivation, isRefined));
    case 'annotated': {
      const inner = derive(rule.inner, derivation, isRefined);
      return keeps.includes('annotated') ? rule.around(inner) : inner;
    }
    case 'refine':
      if (keeps.includes('refine')) return rule.around(derive(rule.inner, derivation, true));
      throw new TypeError(`${name} would lose the schema's refinement: call ${name} first, and refine its result`);
    default:
      throw new TypeError(`${name} takes an object of rules, or the schema of one`);
  }
}

/** An object with other fields, as exact as before. */
export function withFields({ isExact }: ObjectRule, fields: readonly Field[]): ObjectRule {
  return isExact ? exactObjectRule(fields) : objectRule(fields);
}

/** A schema with its fields changed, for a combinator that no refinement could survive. */
export function deriveFields(name: string, rule: Rule, change: (fields: readonly Field[]) => readonly Field[]): Rule {
  return derive(rule, { name, keeps: [], change: (object) => withFields(object, change(object.fields)) });
}

/** The fields with these keys, in the schema's order. An unknown key is a `TypeError`. */
export function fieldsWithKeys(name: string, fields: readonly Field[], keys: readonly unknown[]): Field[] {
  const wanted = keys.map((key) => (typeof key === 'number' ? String(key) : key));
  for (const key of wanted) {
    if (!fields.some((field) => field.key === key)) {
      throw new TypeError(`${name}: the schema has no field ${formatLiteral(key)}`);
    }
  }
  return fields.filter((field) => wanted.includes(field.key));
}
