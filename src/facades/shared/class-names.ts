import type { Store } from '../../registry/store.js';
import type { Call } from '../../rules/behaviour.js';
import { builtInWord } from '../../rules/word.js';

/**
 * The store for a facade in which `unknown` is a class name: the catalog's word would make a test for that class pass
 * anything. `test` takes its place.
 */
export function withUnknownAsClass(store: Store, test?: Call): Store {
  const catalog = new Map(store.catalog);
  if (catalog.delete('unknown') && test) catalog.set('unknown', builtInWord('unknown', test, 'catalog'));
  return { ...store, catalog };
}
