import type * as oneValue from '../../predicates/one-value.js';
import type * as withParameters from '../../predicates/with-parameters.js';
import type { Trusted } from '../../rules/types/signature.js';

declare global {
  /**
   * The types of the predicates that a program adds with `define`. Declare each one here, and every facade knows it.
   */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- programs add the members
  interface TypekitPredicates {}
}

/** The type-level twin of `wordOf`. */
type WordOf<ExportName> = ExportName extends `is${infer Name}`
  ? Name extends 'NaN' | 'BigInt' | 'RegExp' | 'URL'
    ? Lowercase<Name>
    : Uncapitalize<Name>
  : ExportName & string;

type BuiltIns = typeof oneValue & typeof withParameters;

/** The catalog's predicates under their words. */
export type Catalog = { [Name in keyof BuiltIns as WordOf<Name>]: BuiltIns[Name] };

interface Annotated {
  member: unknown;
}

/**
 * The keys of `T`, each traced to a member with a written type. The compiler lets a call assert only through such
 * members, and those of an object literal are not.
 */
type AnnotatedKeys<T> = { [_ in keyof Annotated as keyof T & string]: unknown };

type TrustedIn<Keys, Predicates> = { [Word in keyof Keys]: Trusted<Predicates[Word & keyof Predicates], Word> };

/** Users' predicates under their words. */
export type UserWords<Predicates> = TrustedIn<AnnotatedKeys<Predicates>, Predicates>;

/** The words of a facade: its dialect first, then the users' predicates, then the catalog. */
export type Words<Users, Dialect = unknown> = Dialect &
  Omit<UserWords<Users>, keyof Dialect> &
  Omit<Catalog, keyof Dialect | keyof Users>;
