import type { Store } from '../registry/store.js';
import { createAllOf, type AllOfCombinator } from './combinators/all-of.js';
import { createAnnotate, type AnnotateCombinator } from './combinators/annotate.js';
import { createAnyOf, type AnyOfCombinator } from './combinators/any-of.js';
import { createArrayOf, type ArrayOfCombinator } from './combinators/array-of.js';
import { createExact, type ExactCombinator } from './combinators/exact.js';
import { createExtend, type ExtendCombinator } from './combinators/extend.js';
import { createLazy, type LazyCombinator } from './combinators/lazy.js';
import { createMapOf, type MapOfCombinator } from './combinators/map-of.js';
import { createMessage, type MessageCombinator } from './combinators/message.js';
import { createNot, type NotCombinator } from './combinators/not.js';
import { createNullable, type NullableCombinator } from './combinators/nullable.js';
import { createOmit, type OmitCombinator } from './combinators/omit.js';
import { createOneOf, type OneOfCombinator } from './combinators/one-of.js';
import { createOptional, type OptionalCombinator } from './combinators/optional.js';
import { createPartial, type PartialCombinator } from './combinators/partial.js';
import { createPick, type PickCombinator } from './combinators/pick.js';
import { createRecordOf, type RecordOfCombinator } from './combinators/record-of.js';
import { createRefine, type RefineCombinator } from './combinators/refine.js';
import { createRequired, type RequiredCombinator } from './combinators/required.js';
import { createSchema, type SchemaCombinator } from './combinators/schema.js';
import { createSetOf, type SetOfCombinator } from './combinators/set-of.js';
import { createTransform, type TransformCombinator } from './combinators/transform.js';
import { createTupleOf, type TupleOfCombinator } from './combinators/tuple-of.js';
import { createWithDefault, type WithDefaultCombinator } from './combinators/with-default.js';

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- see below */

/** The type of each combinator. A program's declarations may have to name them, and so need only this one export. */
export declare namespace Combinator {
  interface Schema<Users = TypekitPredicates> extends SchemaCombinator<Users> {}
  interface Optional<Users = TypekitPredicates> extends OptionalCombinator<Users> {}
  interface Nullable<Users = TypekitPredicates> extends NullableCombinator<Users> {}
  interface OneOf extends OneOfCombinator {}
  interface ArrayOf<Users = TypekitPredicates> extends ArrayOfCombinator<Users> {}
  interface TupleOf<Users = TypekitPredicates> extends TupleOfCombinator<Users> {}
  interface RecordOf<Users = TypekitPredicates> extends RecordOfCombinator<Users> {}
  interface SetOf<Users = TypekitPredicates> extends SetOfCombinator<Users> {}
  interface MapOf<Users = TypekitPredicates> extends MapOfCombinator<Users> {}
  interface AllOf<Users = TypekitPredicates> extends AllOfCombinator<Users> {}
  interface AnyOf<Users = TypekitPredicates> extends AnyOfCombinator<Users> {}
  interface Not<Users = TypekitPredicates> extends NotCombinator<Users> {}
  interface Exact<Users = TypekitPredicates> extends ExactCombinator<Users> {}
  interface Lazy<Users = TypekitPredicates> extends LazyCombinator<Users> {}
  interface Message<Users = TypekitPredicates> extends MessageCombinator<Users> {}
  interface Extend<Users = TypekitPredicates> extends ExtendCombinator<Users> {}
  interface Pick<Users = TypekitPredicates> extends PickCombinator<Users> {}
  interface Omit<Users = TypekitPredicates> extends OmitCombinator<Users> {}
  interface Partial<Users = TypekitPredicates> extends PartialCombinator<Users> {}
  interface Required<Users = TypekitPredicates> extends RequiredCombinator<Users> {}
  interface Refine<Users = TypekitPredicates> extends RefineCombinator<Users> {}
  interface Annotate<Users = TypekitPredicates> extends AnnotateCombinator<Users> {}
  interface WithDefault<Users = TypekitPredicates> extends WithDefaultCombinator<Users> {}
  interface Transform<Users = TypekitPredicates> extends TransformCombinator<Users> {}
}

/* eslint-enable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace */

/** `schema` and its combinators, for a registry with the predicates `Users`. */
export interface Schemas<Users = TypekitPredicates> {
  schema: Combinator.Schema<Users>;
  optional: Combinator.Optional<Users>;
  nullable: Combinator.Nullable<Users>;
  oneOf: Combinator.OneOf;
  arrayOf: Combinator.ArrayOf<Users>;
  tupleOf: Combinator.TupleOf<Users>;
  recordOf: Combinator.RecordOf<Users>;
  setOf: Combinator.SetOf<Users>;
  mapOf: Combinator.MapOf<Users>;
  allOf: Combinator.AllOf<Users>;
  anyOf: Combinator.AnyOf<Users>;
  not: Combinator.Not<Users>;
  exact: Combinator.Exact<Users>;
  lazy: Combinator.Lazy<Users>;
  message: Combinator.Message<Users>;
  extend: Combinator.Extend<Users>;
  pick: Combinator.Pick<Users>;
  omit: Combinator.Omit<Users>;
  partial: Combinator.Partial<Users>;
  required: Combinator.Required<Users>;
  refine: Combinator.Refine<Users>;
  annotate: Combinator.Annotate<Users>;
  withDefault: Combinator.WithDefault<Users>;
  transform: Combinator.Transform<Users>;
}

export function createSchemas<Users>(store: Store): Schemas<Users> {
  return {
    schema: createSchema<Users>(store),
    optional: createOptional<Users>(store),
    nullable: createNullable<Users>(store),
    oneOf: createOneOf(store),
    arrayOf: createArrayOf<Users>(store),
    tupleOf: createTupleOf<Users>(store),
    recordOf: createRecordOf<Users>(store),
    setOf: createSetOf<Users>(store),
    mapOf: createMapOf<Users>(store),
    allOf: createAllOf<Users>(store),
    anyOf: createAnyOf<Users>(store),
    not: createNot<Users>(store),
    exact: createExact<Users>(store),
    lazy: createLazy<Users>(store),
    message: createMessage<Users>(store),
    extend: createExtend<Users>(store),
    pick: createPick<Users>(store),
    omit: createOmit<Users>(store),
    partial: createPartial<Users>(store),
    required: createRequired<Users>(store),
    refine: createRefine<Users>(store),
    annotate: createAnnotate<Users>(store),
    withDefault: createWithDefault<Users>(store),
    transform: createTransform<Users>(store),
  };
}
