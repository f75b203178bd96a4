import type { CheckOf, IsReshaping, ParsedBy, Parses } from '../../rules/types/check.js';
import type { Accepted, IsExact, ParametersOf, Trusted, WordSource } from '../../rules/types/signature.js';
import type { StandardSchema } from '../../rules/types/standard.js';

export interface DefineOptions<Params extends readonly unknown[] = never[]> {
  /** How messages describe a value that passes. They use the name otherwise. */
  readonly expected?: string | undefined;
  /** Allows a name that is already defined. */
  readonly replace?: boolean | undefined;
  /** The least number of parameters, for a predicate whose `length` does not tell: one with rest or default parameters. */
  readonly parameters?: number | undefined;
  /** What the word means in JSON Schema: an object, or a function of the word's parameters that returns one. */
  readonly jsonSchema?: object | ((...params: Params) => object) | undefined;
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

type Meaning<Name, F, Declared> = Name extends keyof Declared ? Declared[Name] : F;

export interface Define<Declared = TypekitPredicates> {
  /**
   * Adds a word to every facade, and returns its check.
   *
   * @example
   * const sku = define('sku', (value): value is string => typeof value === 'string' && value.startsWith('SKU-'));
   * sku('SKU-1'); // true
   * isit('sku', 7); // false
   */
  <Name extends string, F extends (Name extends keyof Declared ? Fitting<Declared[Name]> : WordSource)>(
    name: Name,
    predicate: F,
    options?: DefineOptions<ParametersOf<Trusted<Meaning<Name, F, Declared>, Name>>>,
  ): CheckOf<Trusted<Meaning<Name, F, Declared>, Name>> & (true extends IsReshaping<F> ? Parses<ParsedBy<F>> : unknown);
}
