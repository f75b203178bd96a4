import type { Overlap } from '../../predicates/types/narrow.js';
import type { IsSame } from '../../support/types/tools.js';
import type { Fields } from './fields.js';
import type { Named, RestOf, WithRest } from './loose.js';

/** What has every one of the types. */
export type Common<Types, T = unknown> = Types extends readonly [infer First, ...infer Rest]
  ? Common<Rest, Overlap<T, First>>
  : T;

type FieldOf<T, Key> = Key extends keyof T ? T[Key] : unknown;

/** As in a parser: objects are merged, a rule that changes nothing gives way, and otherwise the later rule wins. */
export type Merge<Earlier, Later, Input> = [Earlier | Later] extends [Record<PropertyKey, unknown>]
  ? string extends keyof Earlier | keyof Later
    ? [keyof Named<Earlier> | keyof Named<Later>] extends [never]
      ? MergeFields<Earlier, Later, Input>
      : MergeLoose<Earlier, Later, Input>
    : MergeFields<Earlier, Later, Input>
  : [Input] extends [Later]
    ? [Input] extends [Earlier]
      ? Overlap<Earlier, Later>
      : Earlier
    : Later;

type MergeFields<Earlier, Later, Input> = Fields<{
  [Key in keyof Earlier | keyof Later]: Merge<FieldOf<Earlier, Key>, FieldOf<Later, Key>, FieldOf<Input, Key>>;
}>;

/** What a rest may make of a field that only the other object names. It is `never` if the rest converts nothing. */
type ConvertedBy<T, Input> = IsSame<RestOf<T>, FieldOf<Input, string>> extends true ? never : RestOf<T>;

/** The fields of `T`, which the rest of `Other` parses too unless it names them. */
type FieldsBeside<T, Other, Input> = {
  [Key in keyof Named<T>]: Named<T>[Key] | (Key extends keyof Named<Other> ? never : ConvertedBy<Other, Input>);
};

type MergeLoose<Earlier, Later, Input> = WithRest<
  MergeFields<FieldsBeside<Earlier, Later, Input>, FieldsBeside<Later, Earlier, Input>, Input>,
  RestOf<Earlier> | RestOf<Later>
>;

type MergeAll<Outputs, Input, Done = unknown> = Outputs extends readonly [infer First, ...infer Rest]
  ? MergeAll<Rest, Input, Merge<Done, First, Input>>
  : Done;

/** What a parser makes of a value that passes several rules, given what each accepts and gives. */
export type Merged<Inputs, Outputs> = Inputs extends readonly unknown[]
  ? IsSame<Inputs, Outputs> extends true
    ? Common<Inputs>
    : MergeAll<Outputs, Common<Inputs>>
  : never;
