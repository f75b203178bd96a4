import type { CheckOf } from '../../rules/types/check.js';
import type { Predicate, Trusted } from '../../rules/types/signature.js';

export interface DefineOptions {
  /** How messages describe a value that passes. They use the name otherwise. */
  readonly expected?: string | undefined;
  /** Allows a name that is already defined. */
  readonly replace?: boolean | undefined;
}

export interface Define<Declared = TypekitPredicates> {
  /**
   * Adds a word to every facade, and returns its check.
   *
   * @example
   * const sku = define('sku', (value): value is string => typeof value === 'string' && value.startsWith('SKU-'));
   * sku('SKU-1'); // true
   * isit('sku', 7); // false
   */
  <Name extends string, F extends (Name extends keyof Declared ? Declared[Name] : Predicate)>(
    name: Name,
    predicate: F,
    options?: DefineOptions,
  ): CheckOf<Trusted<Name extends keyof Declared ? Declared[Name] : F, Name>>;
}
