// An exact guard rules its type out when it fails, so it must accept every value of that type. Most predicates do not.
// A word that is missing from these lists fails to compile: make it partial with a brand, or add it here on purpose.
import type { Is, Isit, Isx, Pwn } from 'typekit';

/** Only an exact guard has a negation that narrows. */
type ExactWords<Table> = {
  [Word in keyof Table]: Table[Word] extends (value: any) => value is any ? Word : never;
}[keyof Table];

type InEveryFacade =
  | 'arguments'
  | 'array'
  | 'asyncIterable'
  | 'bigInt64Array'
  | 'bigUint64Array'
  | 'bigint'
  | 'boolean'
  | 'booleanString'
  | 'dataView'
  | 'defined'
  | 'error'
  | 'float32Array'
  | 'float64Array'
  | 'function'
  | 'int16Array'
  | 'int32Array'
  | 'int8Array'
  | 'iterable'
  | 'map'
  | 'nil'
  | 'nodeStream'
  | 'notNil'
  | 'null'
  | 'primitive'
  | 'promise'
  | 'propertyKey'
  | 'regexp'
  | 'set'
  | 'sharedArrayBuffer'
  | 'string'
  | 'symbol'
  | 'thenable'
  | 'typedArray'
  | 'uint16Array'
  | 'uint32Array'
  | 'uint8Array'
  | 'uint8ClampedArray'
  | 'undefined'
  | 'weakRef';

/** It compiles only if the two sets of words are the same. The error names a word that is in only one. */
declare function expectWords<Found extends Listed, Listed extends Same, Same = Found>(): void;

expectWords<ExactWords<Isx<unknown>['not']>, InEveryFacade>();
expectWords<ExactWords<Is<unknown>['not']>, InEveryFacade | 'date' | 'number'>();
expectWords<ExactWords<Pwn<unknown>['not']>, InEveryFacade | 'date' | 'exist' | 'number' | 'object'>();
expectWords<
  ExactWords<Isit<unknown>['not']>,
  InEveryFacade | 'date' | 'args' | 'bool' | 'objectbased' | 'scalar' | 'stringish' | 'typedarray' | 'undef'
>();

// @ts-expect-error -- pwn has more
expectWords<ExactWords<Pwn<unknown>['not']>, InEveryFacade>();
// @ts-expect-error -- isx has fewer
expectWords<ExactWords<Isx<unknown>['not']>, InEveryFacade | 'date'>();
