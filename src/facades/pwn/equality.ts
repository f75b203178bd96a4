import type { EqualityRules } from '../../predicates/equality/rules.js';
import { areEqual } from '../../predicates/equality/walk.js';
import { isObject } from '../../predicates/object/object.js';
import { attempt } from '../../support/attempt.js';
import { classNameOf, prototypeOf } from '../../support/prototypes.js';
import { declareWord } from '../../support/word-facts.js';

/** A primitive's `typeof`, or an object's class name. */
function typeLabelOf(value: unknown): string {
  if (!isObject(value)) return value === null ? 'null' : typeof value;
  return `class ${attempt(() => prototypeOf(value)?.constructor) ? classNameOf(value) : 'Object'}`;
}

const byKeysAlone: EqualityRules = {
  classOf: typeLabelOf,
  symbolsOf: () => [],
  contentsOf: () => undefined,
};

/** Of the same primitive type as `other`, or of a class with the same name. */
export function sameType(value: unknown, other: unknown): boolean {
  return typeLabelOf(value) === typeLabelOf(other);
}

/** Of the same type as `other`, with equal own enumerable string keys. Nothing else counts, so all Dates are equal. */
export function deepEqual(value: unknown, other: unknown): boolean {
  return areEqual(value, other, byKeysAlone);
}
declareWord(deepEqual, { name: 'deepEqual', compares: 'loosely' });
