import type { WhenKnown } from '../../support/types/tools.js';
import type { AnyFunction, Class, SealedClass } from '../../support/types/values.js';
import type { Parse, UpperOf } from '../../registry/types/expression.js';
import type { ParsedExpression, ReshapingWords } from '../../registry/types/parsed.js';
import type { OwnPredicates, Words } from '../../registry/types/words.js';
import type { AnySides } from '../../rules/types/check.js';
import type { Accepted } from '../../rules/types/signature.js';
import type { InputOf, OutputOf, StandardSchema } from '../../rules/types/standard.js';
import type { Fields, Flatten } from './fields.js';

type ClassType<C, Instance> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends ArrayConstructor
        ? unknown[]
        : Instance;

/** What a class or a predicate accepts. Of a rule that is missing, nothing is known. */
type FunctionType<R> = R extends BigIntConstructor
  ? bigint
  : R extends SymbolConstructor
    ? symbol
    : R extends Class<infer Instance>
      ? ClassType<R, Instance>
      : R extends (value: unknown) => unknown
        ? Accepted<R>
        : R extends SealedClass<infer Instance>
          ? Instance
          : unknown;

/** It fits a type whose keys are all optional, unless that has an index signature. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an interface fits no index signature
interface NoKeys {}

/** Nothing is known of the keys behind an index signature. It costs less to rule one out than to ask of each key. */
type FieldsType<R, Users, Side extends keyof AnySides> =
  NoKeys extends Flatten<{ [Key in keyof R]?: unknown }>
    ? Fields<{ -readonly [Key in keyof R]: RuleType<R[Key], Users, Side> }>
    : string extends keyof R
      ? object
      : Fields<{
          -readonly [Key in keyof R]: Record<never, never> extends Pick<R, Key>
            ? unknown
            : RuleType<R[Key], Users, Side>;
        }>;

/** The type of the values that a rule accepts, or of what a parser makes of them. For `any`, it is `unknown`. */
export type RuleType<R, Users, Side extends keyof AnySides> = R extends string
  ? Side extends ' output'
    ? ParsedExpression<R, Users>
    : UpperOf<Parse<R, Words<Users>>>
  : R extends AnySides
    ? 0 extends 1 & R
      ? unknown
      : R[Side]
    : R extends StandardSchema<unknown>
      ? Side extends ' output'
        ? OutputOf<R>
        : InputOf<R>
      : R extends RegExp
        ? string
        : R extends AnyFunction | undefined
          ? FunctionType<R>
          : FieldsType<R, Users, Side>;

/** The rules in which nothing can make a parser give another type, unless a word does. */
export type Unchanging =
  | string
  | { readonly ' input': unknown; readonly ' mayReshape'?: never }
  | ((AnyFunction | RegExp) & { readonly '~standard'?: never })
  | { readonly [key: string | symbol]: Unchanging };

/** Whether a rule's parser is sure to give the type that it accepts. That is told without working out either type. */
export type IsUnchanging<R, Users> = [ReshapingWords<OwnPredicates<Users>>] extends [never]
  ? R extends Unchanging
    ? true
    : false
  : false;

export type RuleInput<R, Users> = RuleType<R, Users, ' input'>;

/**
 * Most rules change nothing, so their output is the very type of their input, which the compiler has already. Of a
 * look-up, it works out only the entry that it needs.
 */
export type RuleOutput<R, Users, IsInput = IsUnchanging<R, Users>> = {
  same: RuleInput<R, Users>;
  other: RuleType<R, Users, ' output'>;
}[WhenKnown<IsInput, [IsInput] extends [true] ? 'same' : 'other', 'other'>];

export type RuleInputs<Rules, Users> = { -readonly [Index in keyof Rules]: RuleInput<Rules[Index], Users> };

export type RuleOutputs<Rules, Users> = { -readonly [Index in keyof Rules]: RuleOutput<Rules[Index], Users> };
