import type * as oneValue from '../../predicates/one-value.js';
import type { IsSame } from '../../support/types/tools.js';
import type * as withParameters from '../../predicates/with-parameters.js';
import type { ParameterisedWord, Trusted } from '../../rules/types/signature.js';

declare global {
  /**
   * The types of the predicates that a program adds with `define`. Declare each one here, and every facade knows it.
   */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- programs add the members
  interface TypekitPredicates {}

  /** A program's options for typekit's types. With `strictWords: true`, a misspelt word is a compile error. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- programs add the members
  interface TypekitOptions {}
}

declare const contents: unique symbol;

/** What `createWords` returns: some words of the catalog, a user's `Own` predicates, and no others. */
export interface KitWords<BuiltIn = string, Own = unknown> {
  readonly [contents]: { builtIn: BuiltIn; own: Own };
}

/** The words of `typekit/mini`, which reads no expressions. */
export interface NoWords extends KitWords<never> {
  readonly readsExpressions: false;
}

/** The type-level twin of `wordOf`. */
type WordOf<Key> = Key extends `is${infer Name}`
  ? Name extends Uncapitalize<Name>
    ? Key
    : Name extends 'NaN' | 'BigInt' | 'RegExp'
      ? Lowercase<Name>
      : Name extends `URL${infer Rest}`
        ? `url${Rest}`
        : Name extends `HTML${infer Rest}`
          ? `html${Rest}`
          : Uncapitalize<Name>
  : Key & string;

type BuiltIns = typeof oneValue & typeof withParameters;

/** The catalog's predicates under their words. */
export type Catalog = { [Name in keyof BuiltIns as WordOf<Name>]: BuiltIns[Name] };

/** Whether `F` is the catalog's `Word`, and proves what its first parameter says. A user's word may have such a name. */
export type IsParameterised<F, Word> = Word extends ParameterisedWord ? IsSame<F, Catalog[Word]> : false;

type BuiltInKey<Given, Key extends keyof Given = keyof Given> = Key extends unknown
  ? WordOf<Key> extends keyof Catalog
    ? IsSame<Given[Key], Catalog[WordOf<Key>]> extends true
      ? Key
      : never
    : never
  : never;

/** The words that `createWords` makes of an object. The built-ins are kept by name, and so keep their own types. */
export type KitWordsOf<Given> = [BuiltInKey<Given>] extends [infer BuiltIn]
  ? KitWords<WordOf<BuiltIn>, { [Key in keyof Given as Key extends BuiltIn ? never : WordOf<Key>]: Given[Key] }>
  : never;

type IsKitWords<Users> = 0 extends 1 & Users ? false : Users extends KitWords ? true : false;

export type Contents<Users> = Extract<Users, KitWords>[typeof contents];

/** The predicates of `Users`, which is either an object of predicates or a result of `createWords`. */
export type OwnPredicates<Users> = IsKitWords<Users> extends true ? Contents<Users>['own'] : Users;

type LeftOut<Users, All> = IsKitWords<Users> extends true ? Exclude<keyof All, Contents<Users>['builtIn']> : never;

/** Whether a word that the types do not know is a compile error. */
export type IsStrict<Users> = TypekitOptions extends { strictWords: true } ? true : IsKitWords<Users>;

interface Annotated {
  member: unknown;
}

/**
 * The keys of `T`, each traced to a member with a written type. The compiler lets a call assert only through such
 * members, and those of an object literal are not.
 */
export type AnnotatedKeys<T> = { [_ in keyof Annotated as keyof T & string]: unknown };

/** The brand of a word that is not the catalog's. It must differ from the catalog's where the names are the same. */
export type OwnBrand<Word> = Word extends keyof Catalog ? `own ${Word}` : Word;

export type TrustedIn<Keys, Predicates> = {
  [Word in keyof Keys]: Trusted<Predicates[Word & keyof Predicates], OwnBrand<Word>>;
};

/** Users' predicates under their words. */
export type UserWords<Predicates> = TrustedIn<AnnotatedKeys<Predicates>, Predicates>;

/** `All` is the catalog. Under that name, the compiler does not go through it while `Users` is generic. */
type SharedWords<Users, Taken extends PropertyKey> = [Users, Catalog] extends [unknown, infer All]
  ? Omit<UserWords<OwnPredicates<Users>>, Taken> & Omit<All, Taken | keyof OwnPredicates<Users> | LeftOut<Users, All>>
  : never;

/** The words of a facade: its dialect first, then the users' predicates, then the catalog. */
export type Words<Users, Dialect = unknown> = Dialect & SharedWords<Users, keyof Dialect>;
