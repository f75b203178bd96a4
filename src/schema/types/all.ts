import type { Overlap } from '../../predicates/types/narrow.js';
import type { IsSame } from '../../support/types/tools.js';
import type { Fields } from './fields.js';

/** What has every one of the types. */
export type Common<Types, T = unknown> = Types extends readonly [infer First, ...infer Rest]
  ? Common<Rest, Overlap<T, First>>
  : T;

type FieldOf<T, Key> = Key extends keyof T ? T[Key] : unknown;

/** As in a parser: objects are merged, a rule that changes nothing gives way, and otherwise the later rule wins. */
type Merge<Earlier, Later, Input> = [Earlier | Later] extends [Record<PropertyKey, unknown>]
  ? Fields<{
      [Key in keyof Earlier | keyof Later]: Merge<FieldOf<Earlier, Key>, FieldOf<Later, Key>, FieldOf<Input, Key>>;
    }>
  : [Input] extends [Later]
    ? [Input] extends [Earlier]
      ? Overlap<Earlier, Later>
      : Earlier
    : Later;

type MergeAll<Outputs, Input, Done = unknown> = Outputs extends readonly [infer First, ...infer Rest]
  ? MergeAll<Rest, Input, Merge<Done, First, Input>>
  : Done;

/** What a parser makes of a value that passes several rules, given what each accepts and gives. */
export type Merged<Inputs, Outputs> = Inputs extends readonly unknown[]
  ? IsSame<Inputs, Outputs> extends true
    ? Common<Inputs>
    : MergeAll<Outputs, Common<Inputs>>
  : never;
