import { isThenable } from '../../predicates/object/thenable.js';
import { isValidDate } from '../../predicates/object/valid-date.js';
import { admitWord, requireWordName } from '../shared/extension.js';
import { createFluentStyle, type Wrapper } from '../shared/fluent.js';
import type { Store } from '../../registry/store.js';
import { addTables, setMember } from '../shared/tables.js';
import { userWord } from '../../rules/user-rule.js';
import { createVocabulary } from '../../registry/vocabulary.js';
import { deepEqual } from './deep-equal.js';
import { isEmpty, isNotEmpty } from './empty.js';
import { createMatching } from './match.js';
import { typeOf } from './type-of.js';
import type { Isx } from './types.js';

export function createIsx<Users>(store: Store): Isx<Users> {
  const dialect = { date: isValidDate, promise: isThenable, empty: isEmpty, notEmpty: isNotEmpty, deepEqual };
  const vocabulary = createVocabulary(store, dialect);
  const [Wrapper, addMethods] = createFluentStyle();
  const isx = (actual: unknown): Wrapper => new Wrapper(actual);
  let isStrict = false;

  const members = {
    ...createMatching(vocabulary, () => isStrict),
    type: typeOf,
    strict(isOn: unknown = true) {
      isStrict = !!isOn;
      return isx;
    },
    extend(name: unknown, predicate: unknown) {
      requireWordName(name, ['not', 'actual']);
      admitWord(vocabulary, name, userWord(name, predicate));
      return isx;
    },
  };

  setMember(Wrapper.prototype, 'type', function (this: Wrapper) {
    return typeOf(this.actual);
  });
  addTables(Object.assign(isx, members), vocabulary, addMethods);
  return isx as unknown as Isx<Users>; // the tables are added at run time
}
