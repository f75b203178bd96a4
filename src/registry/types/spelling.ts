import type { WhenKnown } from '../../support/types/tools.js';
import type { AnyFunction } from '../../support/types/values.js';
import type { AnySides } from '../../rules/types/check.js';
import type { ParametersOf } from '../../rules/types/signature.js';
import type { StandardSchema } from '../../rules/types/standard.js';
import type { Completions } from './completions.js';
import type { Alternatives, Term } from './terms.js';
import type { IsLiteral } from './text.js';
import type { IsStrict, NoWords, OwnPredicates, Words } from './words.js';

declare const fault: unique symbol;

// No argument has these types, so each is a compile error that shows its name and the word.

export interface UnknownWord<Word> {
  readonly [fault]: Word;
}

interface ExpressionNeedsTypekitSchema<Text> {
  readonly [fault]: Text;
}

interface WrongParameters<Word, Expected> {
  readonly [fault]: [Word, Expected];
}

/** A built-in takes exactly its parameters, and a user's word may be given more. */
type Allowed<Word, Users, F> = Word extends keyof OwnPredicates<Users>
  ? [...ParametersOf<F>, ...unknown[]]
  : ParametersOf<F>;

type TermFault<T, Users, W, Extra> =
  T extends Term<infer Word extends string, boolean, infer Params>
    ? Word extends keyof W
      ? (Params extends 'none' ? [] : Params) extends Allowed<Word, Users, W[Word]>
        ? never
        : WrongParameters<Word, ParametersOf<W[Word]>>
      : [Extra, Params, Word extends Uncapitalize<Word> ? false : true] extends ['class names', 'none', true]
        ? never
        : UnknownWord<Word>
    : never;

type FaultsOf<Terms, Users, Dialect, Extra> = Terms extends unknown[]
  ? TermFault<Terms[number], Users, Words<Users, Dialect>, Extra>
  : never;

/** What is wrong with an expression. */
export type Faults<Text, Users, Dialect, Extra = 'nothing'> = FaultsOf<Alternatives<Text>, Users, Dialect, Extra>;

type Faultless<Text, Found> = [Found] extends [never] ? Text : Found;

type OfferText<Text, Users, Dialect, Extra> =
  IsLiteral<Text> extends true
    ? | (IsStrict<Users> extends true ? Faultless<Text, Faults<Text, Users, Dialect, Extra>> : Text)
      | Completions<Text, Users, Dialect>
    : Text;

type Textless = AnySides | AnyFunction | RegExp | StandardSchema;

/**
 * Where an argument is no rule, the compiler takes every rule for `Given`. Its object of rules must then stay as it
 * is, or the compile error would spell it out.
 */
type HoldsEveryRule<Given> = string extends keyof Given ? (AnySides extends Given[keyof Given] ? true : false) : false;

type Offer<Given, Users, Dialect, Extra> = Given extends string
  ? Users extends NoWords
    ? ExpressionNeedsTypekitSchema<Given>
    : OfferText<Given, Users, Dialect, Extra>
  : Given extends Textless
    ? Given
    : HoldsEveryRule<Given> extends true
      ? Given
      : IsStrict<Users> extends true
        ? { [Key in keyof Given]: Spelt<Given[Key], Users, Dialect, Extra> }
        : // `Spelt` takes the argument as it is, so this need hold only the completions.
          { [Key in keyof Given]: Offer<Given[Key], Users, Dialect, Extra> };

/** The compiler infers `Given` from the first branch, and then compares the argument with the second. */
type Strictly<Given, Offered> = [Given] extends [never] ? Given : WhenKnown<Given, Offered, Given>;

/**
 * The type of a parameter that holds expressions, at any depth. It has their completions, and the argument itself
 * unless that has a fault under strict words.
 */
export type Spelt<Given, Users, Dialect = unknown, Extra = 'nothing'> = WhenKnown<
  Users,
  IsStrict<Users> extends true
    ? Strictly<Given, Offer<Given, Users, Dialect, Extra>>
    : Given | WhenKnown<Given, Offer<Given, Users, Dialect, Extra>, Given>,
  Given
>;
