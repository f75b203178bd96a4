import type { IsReshaping, ParsedBy } from '../../rules/types/check.js';
import type { BoundsOf, Parse, UpperOf } from './expression.js';
import type { Alternatives, Term } from './terms.js';
import type { OwnPredicates, Words } from './words.js';

/** The words that stand for a schema whose parser gives another type than it accepts. */
export type ReshapingWords<Own, Word = keyof Own> = Word extends keyof Own
  ? true extends IsReshaping<Own[Word]>
    ? Word
    : never
  : never;

/** Of several such words in one alternative, the last decides. */
type ParsedAlternative<Terms, Own, Otherwise> = Terms extends [...infer Earlier, infer Last extends Term]
  ? [Last['word'], Last['isNegated']] extends [ReshapingWords<Own>, false]
    ? ParsedBy<Own[Last['word'] & keyof Own]>
    : ParsedAlternative<Earlier, Own, Otherwise>
  : Otherwise;

type ParsedAlternatives<Terms, Users> = Terms extends unknown
  ? ParsedAlternative<Terms, OwnPredicates<Users>, UpperOf<BoundsOf<Terms, Words<Users>>>>
  : never;

/** What a parser makes of the values that an expression accepts. */
export type ParsedExpression<Expression, Users> = [ReshapingWords<OwnPredicates<Users>>] extends [never]
  ? UpperOf<Parse<Expression, Words<Users>>>
  : ParsedAlternatives<Alternatives<Expression>, Users>;
