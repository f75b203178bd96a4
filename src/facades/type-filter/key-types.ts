import type { Brand } from '../../predicates/types/guard.js';
import type { Anything, Behind, Overlap, Primitive, Readable } from '../../predicates/types/narrow.js';
import type { WhenKnown } from '../../support/types/tools.js';
import type { AnyFunction } from '../../support/types/values.js';
import type { Completions, KnownWords } from '../../registry/types/completions.js';
import type { Candidates, LowerOf, Parse } from '../../registry/types/expression.js';
import type { Faults, UnknownWord } from '../../registry/types/spelling.js';
import type { Alternatives, Term } from '../../registry/types/terms.js';
import type { IsLiteral, Space } from '../../registry/types/text.js';
import type { Catalog, IsStrict, Words } from '../../registry/types/words.js';
import type { TypeName } from './type-of.js';

/** The type names, which every table knows. Two differ from the catalog's words. */
export interface TableDialect extends Pick<Catalog, Exclude<TypeName, 'object' | 'class'>> {
  object: (value: unknown) => value is object & Record<PropertyKey, unknown> & Brand<'object'>;
  class: (value: unknown) => value is object & Brand<'class'>;
}

type ParseKey<Key, Users> = Parse<Key, Words<Users, TableDialect>>;

/** Classes are matched by name, yet a global class's name gives that class. */
type ValueFor<Value, Key, Users> = Key extends keyof typeof globalThis & Capitalize<string>
  ? (typeof globalThis)[Key] extends { prototype: infer Instance }
    ? Overlap<Value, Instance & object>
    : Value
  : Candidates<Value, ParseKey<Key, Users>>;

type LoneWord<Terms> = Terms extends [Term<infer Word extends string, infer IsNegated, 'none'>]
  ? IsNegated extends true
    ? `!${Word}`
    : Word
  : never;

/** The words that are an alternative on their own. Some of them cover together what none covers alone. */
type LoneWords<Keys> = Keys extends string
  ? IsLiteral<Keys> extends true
    ? LoneWord<Alternatives<Keys>>
    : never
  : never;

/** The values that one of the keys matches for certain. */
type Certain<Keys, Users> =
  | Readable<Keys extends unknown ? LowerOf<ParseKey<Keys, Users>> : never>
  | ('number' | 'nan' extends LoneWords<Keys> ? number : never);

/** What `object` and `class` leave of a type: the primitives, arrays and functions that it allows. */
type NeitherObjectNorClass<Value> = Value extends Primitive | readonly unknown[] | AnyFunction
  ? Value
  : Extract<Primitive | unknown[] | AnyFunction, Value> | Behind<Value, unknown[]>;

/** The values that may match none of the keys. */
export type Unmatched<Value, Keys, Users> = [Extract<LoneWords<Keys>, `!${LoneWords<Keys>}`>] extends [never]
  ? Exclude<'object' | 'class' extends LoneWords<Keys> ? NeitherObjectNorClass<Value> : Value, Certain<Keys, Users>>
  : never;

/** What the entry under `Key` is given. */
export type EntryValue<Value, Key, Keys, Users> = Key extends 'other'
  ? Unmatched<Value, Keys, Users>
  : ValueFor<Value, Key, Users>;

/** `Value` if some key matches each of its values, and otherwise what the keys do cover. */
export type Covered<Value, Keys, Users> = 'other' extends Keys
  ? Value
  : [Unmatched<unknown extends Value ? Anything : Value, Keys, Users>] extends [never]
    ? Value
    : Certain<Keys, Users>;

/** A class name is valid only as a whole key. */
type IsClassName<Key extends string> = Key extends Uncapitalize<Key> | `${string}${Space | '|' | '('}${string}`
  ? false
  : true;

type KeyFaults<Key, Users> = Key extends string
  ? [IsLiteral<Key>, IsClassName<Key>, Key extends 'other' ? true : false] extends [true, false, false]
    ? Faults<Key, Users, TableDialect>
    : never
  : never;

type NoTable = AnyFunction | readonly unknown[] | Primitive;

/** What is wrong with the keys of a table, and of the tables directly within it. */
type TableFaults<Table, Users> = string extends keyof Table
  ? never
  : Table extends NoTable
    ? never
    : { [Key in keyof Table]-?: KeyFaults<Key, Users> | TableFaults<Table[Key], Users> }[keyof Table];

type AllOf<Found> = [Found] extends [never] ? unknown : Found;

/** Under strict words, a table with a misspelt key must also have this type, which names the word. None has it. */
export type Refusal<Table, Users> = WhenKnown<
  Table | Users,
  IsStrict<Users> extends true ? AllOf<TableFaults<Table, Users>> : unknown,
  unknown
>;

type Hints<Keys> = Partial<Record<Keys & string, unknown>>;

type AllHints<Keys, Users> = Hints<KnownWords<Users, TableDialect> | 'other'> &
  Hints<Completions<Keys, Users, TableDialect>>;

/**
 * The keys that an editor offers. They demand nothing of a table. They are held back until the compiler has inferred
 * the entries, because TypeScript 5.4 would otherwise give the handlers' parameters no type.
 */
export type KeyHints<Keys, Entries, Users> = WhenKnown<
  Keys | Users,
  [Keys] extends [keyof Entries] ? AllHints<Keys, Users> : unknown,
  unknown
>;

/** The same keys, for a handler that may or may not be a table. */
export type HandlerHints<Given, Users> = WhenKnown<
  Given | Users,
  [Extract<Given, NoTable>] extends [never] ? AllHints<keyof Given, Users> : unknown,
  unknown
>;

/**
 * A type that no table has, with the keys that an editor offers. Under strict words a half-typed key fits no overload,
 * and an editor then looks at the first. `Keys` is inferred from the `Record`.
 */
export type HalfTyped<Keys extends PropertyKey, Users> =
  IsStrict<Users> extends true
    ? ([Keys] extends [unknown] ? WhenKnown<Keys, AllHints<Keys, Users>, unknown> : Record<Keys, unknown>) &
        UnknownWord<Keys>
    : never;
