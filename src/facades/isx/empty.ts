import { isMap } from '../../predicates/collection/map.js';
import { isSet } from '../../predicates/collection/set.js';
import { isNil } from '../../predicates/nothing/nil.js';
import { isObject } from '../../predicates/object/object.js';
import { holds } from '../../support/attempt.js';
import { hasNoKeys } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';

/** `null`, `undefined`, an empty string, array, Map or Set, or any other object without keys. */
export function isEmpty(value: unknown): boolean {
  if (!isObject(value)) return value === '' || isNil(value);
  return holds(() => {
    if (Array.isArray(value)) return value.length === 0;
    return isMap(value) || isSet(value) ? value.size === 0 : hasNoKeys(value);
  });
}

/** Anything that is not empty. */
export function isNotEmpty(value: unknown): boolean {
  return !isEmpty(value);
}
declareWord(isNotEmpty, { name: 'notEmpty', isNegation: true, isAboutMembers: true });
