import { isPrimitive } from '../../predicates/primitive/primitive.js';
import type { Primitive } from '../../predicates/types/narrow.js';
import { badArgument } from '../../support/describe.js';
import type { BooleanCheck, Check } from '../../rules/types/check.js';
import { createCombinator, requireSome } from '../combinator.js';
import { literalsRule } from '../nodes/literals.js';

/** A literal of the type `string | undefined` is only one of the two. */
type CertainNil<Literals extends readonly unknown[]> = {
  [Index in keyof Literals]: [Literals[Index]] extends [null]
    ? null
    : [Literals[Index]] extends [undefined]
      ? undefined
      : never;
}[number];

export interface OneOfCombinator {
  /**
   * One of the given primitives.
   *
   * @example
   * oneOf('admin', 'guest')('root'); // false
   */
  <const Literals extends readonly NonNullable<Primitive>[]>(...literals: Literals): Check<Literals[number]>;
  /** One of the given primitives. It narrows only if it is sure to accept each `null` or `undefined` of its type. */
  <const Literals extends readonly Primitive[]>(
    ...literals: Literals
  ): [Extract<Literals[number], null | undefined>] extends [CertainNil<Literals>]
    ? Check<Literals[number]>
    : BooleanCheck<Literals[number]>;
}

export function createOneOf(): OneOfCombinator {
  return createCombinator((...literals: unknown[]) => {
    requireSome('oneOf', literals);
    for (const literal of literals) {
      if (!isPrimitive(literal)) throw badArgument('Each argument of oneOf', 'a primitive', literal);
    }
    return literalsRule(literals);
  });
}
