import type { WordType } from '../../support/word-facts.js';
import type { Accepted, IsExact, ParametersOf, Trusted, WordSource } from '../../rules/types/signature.js';
import type { StandardSchema } from '../../rules/types/standard.js';
import type { Typed, TypedSource, ValueOfType, WordCheck, WordOptions } from '../../rules/types/word.js';

export interface DefineOptions<Params extends readonly unknown[] = never[]> extends WordOptions<Params> {
  /** Allows a name that is already defined. */
  readonly replace?: boolean | undefined;
}

/** A Standard Schema can stand for a declared predicate, unless that is exact or has parameters. */
type Fitting<Declaration> =
  | Declaration
  | ([
      IsExact<Trusted<Declaration, ''>>,
      ParametersOf<Declaration>,
      Declaration extends StandardSchema ? true : false,
    ] extends [false, [], false]
      ? StandardSchema<Accepted<Declaration>>
      : never);

/** Behind a test for `T`, a predicate need prove only what the declaration claims beyond that. It is never exact. */
type FittingBehind<T, Declaration> =
  IsExact<Trusted<Declaration, ''>> extends true
    ? never
    : [T] extends [Accepted<Declaration>]
      ? (value: T, ...params: ParametersOf<Declaration>) => unknown
      : (value: T, ...params: ParametersOf<Declaration>) => value is T & Accepted<Declaration>;

type Meaning<Name, Declared, Otherwise> = Name extends keyof Declared ? Trusted<Declared[Name], Name> : Otherwise;

export interface Define<Declared = TypekitPredicates> {
  /**
   * Adds a word to every facade, and returns its check.
   *
   * @example
   * const sku = define('sku', (value): value is string => typeof value === 'string' && value.startsWith('SKU-'));
   * sku('SKU-1'); // true
   * isit('sku', 7); // false
   */
  <
    Name extends string,
    Type extends WordType,
    F extends (Name extends keyof Declared
      ? FittingBehind<ValueOfType[Type], Declared[Name]>
      : TypedSource<ValueOfType[Type]>),
  >(
    name: Name,
    predicate: F,
    options: DefineOptions<ParametersOf<Meaning<Name, Declared, Trusted<F, Name>>>> & { readonly type: Type },
  ): WordCheck<Meaning<Name, Declared, Typed<F, ValueOfType[Type], Name>>, NoInfer<F>>;
  /** Adds a word without a `type`, whose predicate takes any value. */
  <Name extends string, F extends (Name extends keyof Declared ? Fitting<Declared[Name]> : WordSource)>(
    name: Name,
    predicate: F,
    options?: DefineOptions<ParametersOf<Meaning<Name, Declared, Trusted<F, Name>>>>,
  ): WordCheck<Meaning<Name, Declared, Trusted<F, Name>>, NoInfer<F>>;
}
