import { isPrimitive } from '../../predicates/primitive/primitive.js';
import { badArgument } from '../../support/describe.js';
import type { Primitive } from '../../predicates/types/narrow.js';
import { DEFAULTS } from '../../rules/behaviour.js';
import { formatList, formatLiteral } from '../../rules/format.js';
import type { LiteralsRule } from '../../rules/rule.js';
import type { BooleanCheck, Check } from '../../rules/types/check.js';
import { createCombinator, requireSome } from '../combinator.js';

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

/** Up to this many, comparing with each is quicker than a look-up in a Set. */
const MAX_COMPARED = 8;

function createTest(literals: readonly unknown[]): (value: unknown) => boolean {
  if (literals.length > MAX_COMPARED || literals.includes(NaN)) {
    const set = new Set(literals);
    return (value) => set.has(value);
  }
  const [only] = literals;
  if (literals.length === 1) return (value) => value === only;
  return (value) => {
    for (let index = 0; index < literals.length; index++) {
      if (literals[index] === value) return true;
    }
    return false;
  };
}

function literalsRule(literals: readonly unknown[]): LiteralsRule {
  const expected = formatList(literals, formatLiteral, ' | ');
  return {
    kind: 'literals',
    ...DEFAULTS,
    literals,
    test: createTest(literals),
    expected,
    code: 'oneOf',
    params: literals,
    listsValues: true,
  };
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
