import type { Store } from '../registry/store.js';
import * as creators from '../schema/combinators/index.js';
import { toRuleWithWords } from '../schema/sources/expressions.js';
import type { Schemas } from '../schema/schemas.js';

export function createSchemas<Users>(store: Store): Schemas<Users> {
  const toRule = toRuleWithWords(store);
  const combinators = Object.entries(creators).map(([name, create]) => [name, create(toRule)] as const);
  return Object.fromEntries(combinators) as unknown as Schemas<Users>; // that type is generated from the same list
}
