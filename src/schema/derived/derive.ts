// What `exact` and the derived schemas share: each changes the fields of an object's rule, inside whatever wraps it,
// and in each alternative of a union.
import type { UnionRule, Field, ObjectRule, Rule, TupleRule } from '../../rules/rule.js';
import { withNotesOf } from '../nodes/annotated.js';
import { exactObjectRule } from '../nodes/exact-object.js';
import { looseObjectRule } from '../nodes/loose-object.js';
import { objectRule } from '../nodes/object.js';
import { unionRule } from '../nodes/union.js';
import { requireKeys } from './field-keys.js';

interface Derivation {
  /** The combinator's name, for errors. */
  readonly name: string;
  /** The wrappers that still hold afterwards. A description of the old schema is dropped; a refinement never is. */
  readonly keeps: readonly ('refine' | 'annotated' | 'jsonSchema')[];
  readonly change: (object: ObjectRule, isRefined: boolean) => ObjectRule;
  /** For a change that one alternative cannot make without regard to the others. */
  readonly changeUnion?: (union: UnionRule) => Rule;
  /** For a combinator that takes a tuple too. */
  readonly changeTuple?: (tuple: TupleRule) => Rule;
}

export function refuseToLoseRefinement(name: string): never {
  throw new TypeError(`${name} would lose the schema's refinement: call ${name} first, and refine its result`);
}

export function derive(rule: Rule, derivation: Derivation, isRefined = false): Rule {
  const { name, keeps, change } = derivation;
  if (rule.kind === 'tuple' && Object.hasOwn(derivation, 'changeTuple')) return derivation.changeTuple?.(rule) ?? rule;
  switch (rule.kind) {
    case 'object':
      return change(rule, isRefined);
    case 'any':
      // A polluted `Object.prototype` must not supply it.
      if (Object.hasOwn(derivation, 'changeUnion') && derivation.changeUnion) return derivation.changeUnion(rule);
      return unionRule(rule.members.map((member) => derive(member, derivation, isRefined)));
    case 'named':
      return derive(rule.inner, derivation, isRefined);
    case 'message':
      return rule.around(derive(rule.inner, derivation, isRefined));
    case 'annotated': {
      const inner = derive(rule.inner, derivation, isRefined);
      if (!keeps.includes('annotated')) return inner;
      return keeps.includes('jsonSchema') ? rule.around(inner) : withNotesOf(rule, inner);
    }
    case 'refine':
      if (keeps.includes('refine')) return rule.around(derive(rule.inner, derivation, true));
      return refuseToLoseRefinement(name);
    default:
      throw new TypeError(`${name} takes an object of rules, or the schema of one`);
  }
}

/** An object with other fields, which treats the keys that they do not name as before. */
export function withFields(
  { isExact, rest }: Pick<ObjectRule, 'isExact' | 'rest'>,
  fields: readonly Field[],
): ObjectRule {
  if (rest) return looseObjectRule(fields, rest);
  return isExact ? exactObjectRule(fields) : objectRule(fields);
}

/** A schema with its fields changed, for a combinator that no refinement could survive. It must have each of the `keys`. */
export function deriveFields(
  name: string,
  rule: Rule,
  change: (fields: readonly Field[]) => readonly Field[],
  keys: readonly unknown[] = [],
): Rule {
  const objects: ObjectRule[] = [];
  const changeObject = (object: ObjectRule): ObjectRule => {
    objects.push(object);
    return withFields(object, change(object.fields));
  };
  const derived = derive(rule, { name, keeps: [], change: changeObject });
  requireKeys(
    name,
    objects.flatMap((object) => object.fields),
    keys,
  );
  return derived;
}

/** A schema with some of its fields. It has no rest, or a field that was left out would come back as one of the other keys. */
export const selectFields: typeof deriveFields = (name, rule, select, keys) => {
  const withoutRest = ({ isExact, fields }: ObjectRule): ObjectRule => withFields({ isExact, rest: undefined }, fields);
  return deriveFields(name, derive(rule, { name, keeps: [], change: withoutRest }), select, keys);
};
