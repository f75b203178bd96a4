import { createIs } from '../facades/is/create.js';
import type { Is } from '../facades/is/types.js';
import { createIsit } from '../facades/isit/create.js';
import type { Isit } from '../facades/isit/types.js';
import { createIsx } from '../facades/isx/create.js';
import type { Isx } from '../facades/isx/types.js';
import { createPwn } from '../facades/pwn/create.js';
import type { Pwn } from '../facades/pwn/types.js';
import { createTypeFilter } from '../facades/type-filter/create.js';
import type { TypeFilter } from '../facades/type-filter/types.js';
import { badArgument } from '../support/describe.js';
import { isRecord } from '../support/properties.js';
import { addDefinition, createDefine } from '../registry/define.js';
import { createRegistry } from '../registry/registry.js';
import { catalog } from '../registry/catalog.js';
import { createDefinitions, createStore } from '../registry/store.js';
import type { Define } from '../registry/types/define.js';
import type { Registry } from '../registry/types/registry.js';
import type { WordSource } from '../rules/types/signature.js';
import { refusingUnknownWords } from '../registry/unknown-word.js';
import type { Schemas } from '../schema/schemas.js';
import { createSchemas } from './schemas.js';

/** The five facades, `define`, `registry`, `schema` and the combinators, on a private registry. */
export interface Kit<Predicates> extends Schemas<Predicates> {
  readonly typeFilter: TypeFilter<Predicates>;
  readonly isit: Isit<Predicates>;
  readonly is: Is<Predicates>;
  readonly isx: Isx<Predicates>;
  readonly pwn: Pwn<Predicates>;
  readonly define: Define<Predicates>;
  readonly registry: Registry<Predicates>;
}

/**
 * A kit that knows the catalog and these predicates. It sees no global definition, and leaks none.
 *
 * @example
 * const kit = createKit({ slug: (value) => typeof value === 'string' && !value.includes(' ') });
 * kit.isit('non-empty slug', 'a-b'); // true
 * registry.get('slug'); // undefined
 */
export function createKit<Predicates extends Record<string, WordSource>>(predicates: Predicates): Kit<Predicates>;
/** A kit that knows only the catalog, until its own `define` adds to it. */
export function createKit(): Kit<unknown>;
export function createKit(predicates: unknown = {}): Kit<unknown> {
  if (!isRecord(predicates)) throw badArgument('The predicates', 'an object', predicates);
  const store = refusingUnknownWords(createStore(createDefinitions(), catalog));
  for (const [name, predicate] of Object.entries(predicates)) addDefinition(store, name, predicate);
  return {
    ...createSchemas(store),
    typeFilter: createTypeFilter(store),
    isit: createIsit(store),
    is: createIs(store),
    isx: createIsx(store),
    pwn: createPwn(store),
    define: createDefine(store),
    registry: createRegistry(store),
  };
}
