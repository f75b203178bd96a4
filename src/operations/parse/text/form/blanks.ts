// What arrives for the inputs that a person has left empty.
import { isArray } from '../../../../predicates/collection/array.js';
import { isNil } from '../../../../predicates/nothing/nil.js';
import { isDate } from '../../../../predicates/object/date.js';
import { isPlainObject } from '../../../../predicates/object/plain-object.js';
import { isValidDate } from '../../../../predicates/object/valid-date.js';
import { isPlatformInstance } from '../../../../support/instance.js';
import { memoOf } from '../../../../support/memo.js';
import type { Run } from '../../../../rules/run.js';
import { contentsOf } from '../../joins/reshaping.js';
import { isBlank } from '../blanks.js';
import { MAX_KEY_DEPTH } from '../keys/groups.js';

/** Whether it is what a form library, such as react-hook-form, makes of an empty number or date input. */
export function isNoValue(value: unknown): boolean {
  return Number.isNaN(value) || (isDate(value) && !isValidDate(value));
}

/** Whether it is what a form library gives for a file input. */
export function isFileList(value: unknown): value is ArrayLike<unknown> {
  return isPlatformInstance(value, 'FileList');
}

export function isBlankInput(value: unknown): boolean {
  return isNil(value) || isBlank(value) || isNoValue(value) || (isFileList(value) && value.length === 0);
}

const hasInputs = (value: unknown): value is object => isArray(value) || isPlainObject(value);

function holdsNothing(value: unknown, known: Map<unknown, boolean>, depth: number): boolean {
  // A form library gives `false` for an unchecked box, where a browser sends nothing.
  if (!hasInputs(value)) return value === false || isBlankInput(value);
  if (!known.has(value) && depth <= MAX_KEY_DEPTH) {
    // An object that contains itself is not blank.
    known.set(value, false);
    const inputs = [...contentsOf(value).values()];
    known.set(
      value,
      inputs.every((input) => holdsNothing(input, known, depth + 1)),
    );
  }
  return known.get(value) === true;
}

/** Whether it is a group or a list that has inputs, all of which are blank. */
export function isBlankGroup(value: unknown, run?: Run): boolean {
  return hasInputs(value) && holdsNothing(value, memoOf(run, isBlankGroup), 0) && contentsOf(value).size > 0;
}

/** Whether nothing was entered in an input, or in any input of a group. */
export function isLeftBlank(value: unknown, run?: Run): boolean {
  return isBlankInput(value) || isBlankGroup(value, run);
}
