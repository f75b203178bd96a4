import { noPredicate } from '../../support/own-functions.js';
import type { Store } from '../../registry/store.js';
import { createVocabulary } from '../../registry/vocabulary.js';
import { withUnknownAsClass } from '../shared/class-names.js';
import { withMembers } from '../shared/members.js';
import { createFilter } from './dispatch.js';
import { call } from './handlers/call.js';
import { error } from './handlers/error.js';
import { createNestedHandlers } from './handlers/nested.js';
import { no, off, on, type, typeClass, yes } from './handlers/simple.js';
import { createMatcher, type UntypedMatcher } from './matcher.js';
import { createEntryFinder } from './table.js';
import { TYPE_NAMES } from './type-of.js';
import type { TypeFilter } from './types.js';

/** The original's members. A program may have a word named `matcher`, which is no member of the original. */
const MEMBERS = [
  'callRecheck',
  'error',
  'handler',
  'no',
  'off',
  'on',
  'recheck',
  'type',
  'typeClass',
  'typeFilter',
  'yes',
];

export function createTypeFilter<Users>(store: Store): TypeFilter<Users> {
  const vocabulary = createVocabulary(withUnknownAsClass(store), {}, [...MEMBERS, ...Object.keys(TYPE_NAMES), 'other']);
  const typeFilter = noPredicate(createFilter(createEntryFinder(vocabulary)));
  const matcher = (table: unknown): UntypedMatcher => createMatcher(vocabulary, table);
  const members = { typeFilter, matcher, yes, no, on, off, type, typeClass, call, error };
  // The overloads say what the compiler alone can know.
  return withMembers(typeFilter, { ...members, ...createNestedHandlers(typeFilter) }) as TypeFilter<Users>;
}
