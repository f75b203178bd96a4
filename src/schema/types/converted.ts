import type { Overlap, Primitive } from '../../predicates/types/narrow.js';
import type { IsSame, WhenKnown } from '../../support/types/tools.js';
import type { RuleInput, RuleOutput } from './rule-type.js';

/** An output rule hands a primitive on, unless it converts it. An object it builds anew, without the keys that it does not name. */
type Parsed<Result, Output, Input> =
  IsSame<Output, Input> extends true
    ? [Result] extends [Primitive]
      ? Overlap<Result, Output>
      : unknown extends Output
        ? Result
        : Output
    : Output;

/** The function's result, as the output's rule parses it. Of a generic rule, its output is all that is known. */
export type Converted<Result, Output, Users> = [Output] extends [never]
  ? Result
  : WhenKnown<
      RuleOutput<Output, Users>,
      Parsed<Result, RuleOutput<Output, Users>, RuleInput<Output, Users>>,
      RuleOutput<Output, Users>
    >;

/** `JSON.parse` and its like give `any`, which would switch off the checking of data that nothing has checked. */
export type Decoded<Result> = 0 extends 1 & Result ? unknown : Result;
