import { requireString } from '../support/describe.js';
import type { WordType } from '../support/word-facts.js';
import type { ParametersOf, Trusted, WordSource } from './types/signature.js';
import type { Typed, TypedSource, ValueOfType, WordCheck, WordOptions } from './types/word.js';
import { createCheck } from './variants.js';
import { toWordWithOptions } from './word-options.js';

/**
 * A word that no registry knows yet: a check that a library can export. `define`, `createKit` and `createWords` take it
 * with its options.
 *
 * @example
 * const port = word('port', (n) => Number.isInteger(n) && n > 0 && n < 65536, { type: 'number', expected: 'a port' });
 * port(8080); // true
 * port.assert('80'); // throws CheckError: expected a port, got string
 */
export function word<Name extends string, Type extends WordType, F extends TypedSource<ValueOfType[Type]>>(
  name: Name,
  predicate: F,
  options: WordOptions<ParametersOf<Trusted<F, Name>>> & { readonly type: Type },
): WordCheck<Typed<F, ValueOfType[Type], Name>, F>;
/** A word without a `type`, whose predicate takes any value. */
export function word<Name extends string, F extends WordSource>(
  name: Name,
  predicate: F,
  options?: WordOptions<ParametersOf<Trusted<F, Name>>> & { readonly type?: undefined },
): WordCheck<Trusted<F, Name>, F>;
export function word(name: unknown, predicate: unknown, options?: unknown): unknown {
  requireString('The name', name);
  return createCheck(toWordWithOptions(name, predicate, options));
}
