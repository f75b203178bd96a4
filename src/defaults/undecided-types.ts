// The types that only a compiler writes. While a program's function is generic, its result's type stays undecided, and the
// declarations emitted for it have to name these. The underscore keeps them apart from the names that people write.
export type { IsSame as _IsSame, IsUnion as _IsUnion, WhenKnown as _WhenKnown } from '../support/types/tools.js';
export type {
  InstanceOf as _InstanceOf,
  Like as _Like,
  WithKey as _WithKey,
  WithKeys as _WithKeys,
} from '../predicates/types/by-parameters.js';
export type { Unbrand as _Unbrand } from '../predicates/types/guard.js';
export type {
  Behind as _Behind,
  Mark as _Mark,
  Narrow as _Narrow,
  Overlap as _Overlap,
  Readable as _Readable,
  Refine as _Refine,
} from '../predicates/types/narrow.js';
export type {
  AnySides as _AnySides,
  CheckOf as _CheckOf,
  ParsedBy as _ParsedBy,
  Sides as _Sides,
} from '../rules/types/check.js';
export type {
  Accepted as _Accepted,
  Certain as _Certain,
  IsForeign as _IsForeign,
  ParametersOf as _ParametersOf,
  PartialPredicate as _PartialPredicate,
  Trusted as _Trusted,
} from '../rules/types/signature.js';
export type {
  InputOf as _InputOf,
  OutputOf as _OutputOf,
  StandardSchema as _StandardSchema,
} from '../rules/types/standard.js';
export type { WordCheck as _WordCheck } from '../rules/types/word.js';
export type {
  CanNarrow as _CanNarrow,
  LowerOf as _LowerOf,
  Matched as _Matched,
  Parse as _Parse,
} from '../registry/types/expression.js';
export type { Compiled as _Compiled } from '../registry/types/registry.js';
export type {
  AnnotatedKeys as _AnnotatedKeys,
  Catalog as _Catalog,
  Contents as _Contents,
  KitWordsOf as _KitWordsOf,
  OwnBrand as _OwnBrand,
  OwnPredicates as _OwnPredicates,
  TrustedIn as _TrustedIn,
  Words as _Words,
} from '../registry/types/words.js';
export type { Common as _Common, Merge as _Merge, Merged as _Merged } from '../schema/types/all.js';
export type {
  CanGuardAny as _CanGuardAny,
  CanGuardSome as _CanGuardSome,
  CheckFrom as _CheckFrom,
} from '../schema/types/check-for.js';
export type { Converted as _Converted, Decoded as _Decoded } from '../schema/types/converted.js';
export type {
  AllOptional as _AllOptional,
  AllRequired as _AllRequired,
  CertainKeys as _CertainKeys,
  DeepOptional as _DeepOptional,
  Extended as _Extended,
  FieldChecks as _FieldChecks,
  FieldKeys as _FieldKeys,
  Omitted as _Omitted,
  OneExtended as _OneExtended,
  Picked as _Picked,
  Present as _Present,
} from '../schema/types/derived.js';
export type { RecordOf as _RecordOf } from '../schema/types/fields.js';
export type {
  Closed as _Closed,
  Loosened as _Loosened,
  Named as _Named,
  RestOf as _RestOf,
  WithRest as _WithRest,
} from '../schema/types/loose.js';
export type { Proved as _Proved, RefinedCheck as _RefinedCheck } from '../schema/types/refinement.js';
export type {
  RuleInputs as _RuleInputs,
  RuleOutput as _RuleOutput,
  RuleOutputs as _RuleOutputs,
  Unchanging as _Unchanging,
} from '../schema/types/rule-type.js';
export type { AnyRule as _AnyRule, Hint as _Hint } from '../schema/types/source.js';
export type { KeptTags as _KeptTags, WithTags as _WithTags } from '../schema/types/tags.js';
export type { TupleOf as _TupleOf } from '../schema/types/tuple.js';
export type { DialectWith as _DialectWith } from '../facades/isit/types.js';
export type { error as _error } from '../facades/type-filter/handlers/error.js';
export type { type as _type, typeClass as _typeClass, yes as _yes } from '../facades/type-filter/handlers/simple.js';
export type { CallHandler as _CallHandler } from '../facades/type-filter/handlers/types.js';
export type {
  EntryValue as _EntryValue,
  TableDialect as _TableDialect,
  Unmatched as _Unmatched,
} from '../facades/type-filter/key-types.js';
export type { EntryResult as _EntryResult, TableResult as _TableResult } from '../facades/type-filter/types.js';
export type { TextInput as _TextInput } from '../operations/parse/input-types.js';
