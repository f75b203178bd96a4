// Written by `npm run generate`, from src/schema/combinators/index.ts.
import type { AllOfCombinator } from './combinators/all-of.js';
import type { AnnotateCombinator } from './combinators/annotate.js';
import type { AnyOfCombinator } from './combinators/any-of.js';
import type { ArrayOfCombinator } from './combinators/array-of.js';
import type { DecodeCombinator } from './combinators/decode.js';
import type { DeepPartialCombinator } from './combinators/deep-partial.js';
import type { ExactCombinator } from './combinators/exact.js';
import type { ExtendCombinator } from './combinators/extend.js';
import type { FallbackCombinator } from './combinators/fallback.js';
import type { FieldsOfCombinator } from './combinators/fields-of.js';
import type { LazyCombinator } from './combinators/lazy.js';
import type { LooseCombinator } from './combinators/loose.js';
import type { MapOfCombinator } from './combinators/map-of.js';
import type { MessageCombinator } from './combinators/message.js';
import type { NotCombinator } from './combinators/not.js';
import type { NullableCombinator } from './combinators/nullable.js';
import type { OmitCombinator } from './combinators/omit.js';
import type { OneOfCombinator } from './combinators/one-of.js';
import type { OptionalCombinator } from './combinators/optional.js';
import type { PartialCombinator } from './combinators/partial.js';
import type { PickCombinator } from './combinators/pick.js';
import type { RecordOfCombinator } from './combinators/record-of.js';
import type { RefineCombinator } from './combinators/refine.js';
import type { RefineAsyncCombinator } from './combinators/refine-async.js';
import type { RequiredCombinator } from './combinators/required.js';
import type { ReviewCombinator } from './combinators/review.js';
import type { ReviewAsyncCombinator } from './combinators/review-async.js';
import type { SchemaCombinator } from './combinators/schema.js';
import type { SetOfCombinator } from './combinators/set-of.js';
import type { TransformCombinator } from './combinators/transform.js';
import type { TupleOfCombinator } from './combinators/tuple-of.js';
import type { WithDefaultCombinator } from './combinators/with-default.js';

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- they only give names */

/** The type of each combinator. A program's declarations may have to name them, and so need only this one export. */
export declare namespace Combinator {
  interface AllOf<Users = TypekitPredicates> extends AllOfCombinator<Users> {}
  interface Annotate<Users = TypekitPredicates> extends AnnotateCombinator<Users> {}
  interface AnyOf<Users = TypekitPredicates> extends AnyOfCombinator<Users> {}
  interface ArrayOf<Users = TypekitPredicates> extends ArrayOfCombinator<Users> {}
  interface Decode<Users = TypekitPredicates> extends DecodeCombinator<Users> {}
  interface DeepPartial<Users = TypekitPredicates> extends DeepPartialCombinator<Users> {}
  interface Exact<Users = TypekitPredicates> extends ExactCombinator<Users> {}
  interface Extend<Users = TypekitPredicates> extends ExtendCombinator<Users> {}
  interface Fallback<Users = TypekitPredicates> extends FallbackCombinator<Users> {}
  interface FieldsOf<Users = TypekitPredicates> extends FieldsOfCombinator<Users> {}
  interface Lazy<Users = TypekitPredicates> extends LazyCombinator<Users> {}
  interface Loose<Users = TypekitPredicates> extends LooseCombinator<Users> {}
  interface MapOf<Users = TypekitPredicates> extends MapOfCombinator<Users> {}
  interface Message<Users = TypekitPredicates> extends MessageCombinator<Users> {}
  interface Not<Users = TypekitPredicates> extends NotCombinator<Users> {}
  interface Nullable<Users = TypekitPredicates> extends NullableCombinator<Users> {}
  interface Omit<Users = TypekitPredicates> extends OmitCombinator<Users> {}
  interface OneOf extends OneOfCombinator {}
  interface Optional<Users = TypekitPredicates> extends OptionalCombinator<Users> {}
  interface Partial<Users = TypekitPredicates> extends PartialCombinator<Users> {}
  interface Pick<Users = TypekitPredicates> extends PickCombinator<Users> {}
  interface RecordOf<Users = TypekitPredicates> extends RecordOfCombinator<Users> {}
  interface Refine<Users = TypekitPredicates> extends RefineCombinator<Users> {}
  interface RefineAsync<Users = TypekitPredicates> extends RefineAsyncCombinator<Users> {}
  interface Required<Users = TypekitPredicates> extends RequiredCombinator<Users> {}
  interface Review<Users = TypekitPredicates> extends ReviewCombinator<Users> {}
  interface ReviewAsync<Users = TypekitPredicates> extends ReviewAsyncCombinator<Users> {}
  interface Schema<Users = TypekitPredicates> extends SchemaCombinator<Users> {}
  interface SetOf<Users = TypekitPredicates> extends SetOfCombinator<Users> {}
  interface Transform<Users = TypekitPredicates> extends TransformCombinator<Users> {}
  interface TupleOf<Users = TypekitPredicates> extends TupleOfCombinator<Users> {}
  interface WithDefault<Users = TypekitPredicates> extends WithDefaultCombinator<Users> {}
}

/** `schema` and its combinators, for a registry with the predicates `Users`. */
export interface Schemas<Users = TypekitPredicates> {
  allOf: Combinator.AllOf<Users>;
  annotate: Combinator.Annotate<Users>;
  anyOf: Combinator.AnyOf<Users>;
  arrayOf: Combinator.ArrayOf<Users>;
  decode: Combinator.Decode<Users>;
  deepPartial: Combinator.DeepPartial<Users>;
  exact: Combinator.Exact<Users>;
  extend: Combinator.Extend<Users>;
  fallback: Combinator.Fallback<Users>;
  fieldsOf: Combinator.FieldsOf<Users>;
  lazy: Combinator.Lazy<Users>;
  loose: Combinator.Loose<Users>;
  mapOf: Combinator.MapOf<Users>;
  message: Combinator.Message<Users>;
  not: Combinator.Not<Users>;
  nullable: Combinator.Nullable<Users>;
  omit: Combinator.Omit<Users>;
  oneOf: Combinator.OneOf;
  optional: Combinator.Optional<Users>;
  partial: Combinator.Partial<Users>;
  pick: Combinator.Pick<Users>;
  recordOf: Combinator.RecordOf<Users>;
  refine: Combinator.Refine<Users>;
  refineAsync: Combinator.RefineAsync<Users>;
  required: Combinator.Required<Users>;
  review: Combinator.Review<Users>;
  reviewAsync: Combinator.ReviewAsync<Users>;
  schema: Combinator.Schema<Users>;
  setOf: Combinator.SetOf<Users>;
  transform: Combinator.Transform<Users>;
  tupleOf: Combinator.TupleOf<Users>;
  withDefault: Combinator.WithDefault<Users>;
}
