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

interface Signatures<Users> {
  schema: SchemaCombinator<Users>;
  optional: OptionalCombinator<Users>;
  nullable: NullableCombinator<Users>;
  oneOf: OneOfCombinator;
  arrayOf: ArrayOfCombinator<Users>;
  tupleOf: TupleOfCombinator<Users>;
  recordOf: RecordOfCombinator<Users>;
  setOf: SetOfCombinator<Users>;
  mapOf: MapOfCombinator<Users>;
  allOf: AllOfCombinator<Users>;
  anyOf: AnyOfCombinator<Users>;
  not: NotCombinator<Users>;
  exact: ExactCombinator<Users>;
  lazy: LazyCombinator<Users>;
  message: MessageCombinator<Users>;
  extend: ExtendCombinator<Users>;
  pick: PickCombinator<Users>;
  omit: OmitCombinator<Users>;
  partial: PartialCombinator<Users>;
  required: RequiredCombinator<Users>;
  refine: RefineCombinator<Users>;
  annotate: AnnotateCombinator<Users>;
  withDefault: WithDefaultCombinator<Users>;
  transform: TransformCombinator<Users>;
}

/**
 * The type of one combinator. The intersection keeps this name on it, so that a program's declarations need this one
 * export and not one for each signature.
 */
export type Combinator<Name extends keyof Signatures<Users>, Users = TypekitPredicates> = Signatures<Users>[Name] &
  object;

/** `schema` and its combinators, for a registry with the predicates `Users`. */
export type Schemas<Users = TypekitPredicates> = { [Name in keyof Signatures<Users>]: Combinator<Name, Users> };

export function createSchemas<Users>(store: Store): Schemas<Users> {
  return {
    schema: createSchema(store),
    optional: createOptional(store),
    nullable: createNullable(store),
    oneOf: createOneOf(store),
    arrayOf: createArrayOf(store),
    tupleOf: createTupleOf(store),
    recordOf: createRecordOf(store),
    setOf: createSetOf(store),
    mapOf: createMapOf(store),
    allOf: createAllOf(store),
    anyOf: createAnyOf(store),
    not: createNot(store),
    exact: createExact(store),
    lazy: createLazy(store),
    message: createMessage(store),
    extend: createExtend(store),
    pick: createPick(store),
    omit: createOmit(store),
    partial: createPartial(store),
    required: createRequired(store),
    refine: createRefine(store),
    annotate: createAnnotate(store),
    withDefault: createWithDefault(store),
    transform: createTransform(store),
  };
}
