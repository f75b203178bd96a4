import { isThenable } from '../../predicates/object/thenable.js';
import { isValidDate } from '../../predicates/object/valid-date.js';
import { admitWord, functionWord, requireWordName } from '../shared/extension.js';
import { createFluentStyle, type Wrapper } from '../shared/fluent.js';
import { noPredicate } from '../../support/own-functions.js';
import type { Store } from '../../registry/store.js';
import { withMembers } from '../shared/members.js';
import { addTables } from '../shared/tables.js';
import { unboxText } from '../shared/text.js';
import { createVocabulary } from '../../registry/vocabulary.js';
import { deepEqual } from './deep-equal.js';
import { isEmpty, isNotEmpty } from './empty.js';
import { createMatching } from './match.js';
import { NAMED_EXPORTS } from './named-exports.js';
import { typeOf } from './type-of.js';
import type { Isx } from './types.js';

const MEMBERS = ['actual', 'extend', 'match', 'schema', 'strict', 'type'];

export function createIsx<Users>(store: Store): Isx<Users> {
  const dialect = { date: isValidDate, promise: isThenable, empty: isEmpty, notEmpty: isNotEmpty, deepEqual };
  const vocabulary = createVocabulary(store, dialect, [...MEMBERS, ...NAMED_EXPORTS]);
  const { Plain, addMethods } = createFluentStyle();
  const isx = noPredicate((actual: unknown): Wrapper => new Plain(actual));
  let isStrict = false;

  const members = {
    ...createMatching(vocabulary, () => isStrict),
    type: typeOf,
    strict(isOn: unknown = true) {
      isStrict = !!isOn;
      return isx;
    },
    extend(given: unknown, predicate: unknown) {
      const name = unboxText(given);
      requireWordName(name, ['not', 'actual']);
      admitWord(vocabulary, functionWord(name, predicate));
      return isx;
    },
  };

  Plain.addMethod('type', typeOf);
  addTables(withMembers(isx, members), vocabulary, addMethods);
  return isx as unknown as Isx<Users>; // the tables are added at run time
}
