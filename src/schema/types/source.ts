import type { AnyClass } from '../../support/types/values.js';
import type { AnySides } from '../../rules/types/check.js';
import type { StandardSchema } from '../../rules/types/standard.js';

/** An expression, a predicate, a class, a RegExp, a check, another library's schema, or an object of rules. */
export type RuleSource = string | FieldsSource | RegExp;

/** What may stand for an object of rules. Whether a function or a schema does is known only at run time. */
export type FieldsSource =
  // A check fits here first, which spares the compiler a look at its signature.
  | AnySides
  | ((value: unknown) => unknown)
  | AnyClass
  // With their call signatures, these two would leave an inline predicate's parameter without a type.
  | Pick<BigIntConstructor, 'asIntN'>
  | Pick<SymbolConstructor, 'keyFor'>
  | StandardSchema
  | { readonly [key: string]: RuleSource };
