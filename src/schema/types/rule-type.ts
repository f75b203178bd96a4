import type { Class, SealedClass } from '../../support/types/values.js';
import type { Parse, UpperOf } from '../../registry/types/expression.js';
import type { ParsedExpression } from '../../registry/types/parsed.js';
import type { Words } from '../../registry/types/words.js';
import type { ParsedBy } from '../../rules/types/check.js';
import type { Accepted } from '../../rules/types/signature.js';
import type { InputOf, StandardSchema } from '../../rules/types/standard.js';
import type { Fields } from './fields.js';

type ClassType<C, Instance> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends ArrayConstructor
        ? unknown[]
        : Instance;

/** Nothing is known of a field whose rule may be missing. */
type FieldsType<R, Users, Side> = string extends keyof R
  ? object
  : Fields<{
      -readonly [Key in keyof R]-?: Record<never, never> extends Pick<R, Key> ? unknown : RuleType<R[Key], Users, Side>;
    }>;

/** The type of the values that a rule accepts or, on the side `'output'`, of what a parser makes of them. */
export type RuleType<R, Users, Side> = R extends string
  ? Side extends 'output'
    ? ParsedExpression<R, Users>
    : UpperOf<Parse<R, Words<Users>>>
  : R extends StandardSchema
    ? Side extends 'output'
      ? ParsedBy<R>
      : InputOf<R>
    : R extends RegExp
      ? string
      : R extends BigIntConstructor
        ? bigint
        : R extends SymbolConstructor
          ? symbol
          : R extends Class<infer Instance>
            ? ClassType<R, Instance>
            : R extends (value: unknown) => unknown
              ? Accepted<R>
              : R extends SealedClass<infer Instance>
                ? Instance
                : FieldsType<R, Users, Side>;

export type RuleInput<R, Users> = RuleType<R, Users, 'input'>;

export type RuleOutput<R, Users> = RuleType<R, Users, 'output'>;

export type RuleInputs<Rules, Users> = { -readonly [Index in keyof Rules]: RuleInput<Rules[Index], Users> };

export type RuleOutputs<Rules, Users> = { -readonly [Index in keyof Rules]: RuleOutput<Rules[Index], Users> };
