import type { Unnamed } from '../../support/types/tools.js';
import type { AnyClass, AnyFunction } from '../../support/types/values.js';
import type { AnySides } from '../../rules/types/check.js';
import type { StandardSchema } from '../../rules/types/standard.js';

declare const hint: unique symbol;

/** No value has this type: it only puts its text into a compile error. As a function, it is offered no completions. */
export interface Hint<Text> extends AnyFunction {
  readonly [hint]: Text;
}

export type TestFunction = (value: unknown) => unknown;

// With their call signatures, these two would leave an inline predicate's parameter without a type.
export interface BigIntClass extends AnyFunction, Pick<BigIntConstructor, 'asIntN'> {}
export interface SymbolClass extends AnyFunction, Pick<SymbolConstructor, 'keyFor'> {}

export interface ObjectOfRules {
  readonly [key: string]: RuleSource;
}

/**
 * What may stand for an object of rules. Whether a function or a schema does is known only at run time. A check fits
 * the first member, which spares the compiler a look at its signature.
 */
export type FieldsSource =
  AnySides | TestFunction | AnyClass | BigIntClass | SymbolClass | StandardSchema | ObjectOfRules;

/** An expression, a predicate, a class, a RegExp, a check, another library's schema, or an object of rules. */
export type AnyRule = string | FieldsSource | RegExp;

/** What a combinator takes for a rule. It has no name of its own, so that a compile error shows the hint. */
export type RuleSource = Unnamed<AnyRule | Hint<'write arrayOf(rule) for a list, and oneOf(value) for a fixed value'>>;
