import { createIs as isFor } from '../facades/is/create.js';
import type { Is } from '../facades/is/types.js';
import { createIsit as isitFor } from '../facades/isit/create.js';
import type { Isit } from '../facades/isit/types.js';
import { createIsx as isxFor } from '../facades/isx/create.js';
import type { Isx } from '../facades/isx/types.js';
import { createPwn as pwnFor } from '../facades/pwn/create.js';
import type { Pwn } from '../facades/pwn/types.js';
import { createTypeFilter as typeFilterFor } from '../facades/type-filter/create.js';
import type { TypeFilter } from '../facades/type-filter/types.js';
import type { KitWords } from '../registry/types/words.js';
import { refusingUnknownWords } from '../registry/unknown-word.js';
import type { Schemas } from '../schema/schemas.js';
import { createSchemas as schemasFor } from './schemas.js';
import { storeOf } from './words.js';

/**
 * A `typeFilter` that knows its own type names and the given words, and no others.
 *
 * @example
 * import { createTypeFilter, createWords } from 'typekit/kit';
 *
 * const words = createWords({ isOdd });
 * createTypeFilter(words)(1, { odd: () => 'odd', other: () => 'even' }); // 'odd'
 */
export function createTypeFilter<Words extends KitWords>(words: Words): TypeFilter<Words> {
  return typeFilterFor(refusingUnknownWords(storeOf(words)));
}

/**
 * An `isit` that knows its own dialect and the given words, and no others.
 *
 * @example
 * import { createIsit, createWords } from 'typekit/kit';
 *
 * const words = createWords({ isOdd });
 * createIsit(words)('non-odd', 2); // true
 */
export function createIsit<Words extends KitWords>(words: Words): Isit<Words> {
  return isitFor(refusingUnknownWords(storeOf(words)));
}

/**
 * An `is` that knows its own dialect and the given words, and no others.
 *
 * @example
 * import { createIs, createWords } from 'typekit/kit';
 *
 * const words = createWords({ isOdd });
 * createIs(words)(1).odd(); // true
 */
export function createIs<Words extends KitWords>(words: Words): Is<Words> {
  return isFor(storeOf(words));
}

/**
 * An `isx` that knows its own dialect and the given words, and no others.
 *
 * @example
 * import { createIsx, createWords } from 'typekit/kit';
 *
 * const words = createWords({ isOdd });
 * createIsx(words).match({ page: 1 }, { page: 'number odd' }).valid; // true
 */
export function createIsx<Words extends KitWords>(words: Words): Isx<Words> {
  return isxFor(storeOf(words));
}

/**
 * A `pwn` that knows its own dialect and the given words, and no others.
 *
 * @example
 * import { createPwn, createWords } from 'typekit/kit';
 *
 * const words = createWords({ isOdd });
 * createPwn(words).not.odd(2); // true
 */
export function createPwn<Words extends KitWords>(words: Words): Pwn<Words> {
  return pwnFor(storeOf(words));
}

/**
 * `schema` and the combinators, which know the given words and no others.
 *
 * @example
 * import { createSchemas, createWords } from 'typekit/kit';
 *
 * const words = createWords({ isOdd });
 * createSchemas(words).arrayOf('odd')([1, 3]); // true
 */
export function createSchemas<Words extends KitWords>(words: Words): Schemas<Words> {
  return schemasFor(storeOf(words));
}
