// The quick way through an object whose keys come in the order of its rule: engines read a value much faster by the
// key of a `for…in` than by name.
import type { Properties } from '../../support/properties.js';
import type { Test } from '../../rules/behaviour.js';
import type { Field, Rule } from '../../rules/rule.js';
import { passesAtOnce } from '../../schema/parts.js';
import { fail, FAILED, type State, type Step } from './step.js';
import { isLeaf } from './structure.js';

export interface FieldStep extends Field {
  readonly step: Step;
  /** If the rule is a leaf, the tests that it consists of, which saves the calls around them. */
  readonly tests: readonly Test[] | undefined;
}

export function testsOf(rule: Rule): Test[] | undefined {
  if (!isLeaf(rule)) return undefined;
  return (rule.kind === 'all' ? rule.inTestOrder : [rule]).map(({ test }) => test);
}

function passesAll(tests: readonly Test[], value: unknown): boolean {
  for (let index = 0; index < tests.length; index++) {
    const test = tests[index] as Test; // within the length
    if (!passesAtOnce(test, value) && test(value) !== true) return false;
  }
  return true;
}

/** Ends the parse of an object at the field that has just failed. */
export type FailAt = (index: number, input: unknown, object: object, output: Properties, state: State) => typeof FAILED;

/** Whether plain assignment can write these keys. The items of an array ask only once. */
function areAssignable(fields: readonly Field[], state: State): boolean {
  if (state.assignable === fields) return true;
  for (let index = 0; index < fields.length; index++) {
    if (Object.prototype.hasOwnProperty.call(Object.prototype, (fields[index] as Field).key)) return false; // within the length
  }
  state.assignable = fields;
  return true;
}

/** Parses the first fields into `output`, as far as the object has them in order, and gives their number. */
export function parseInOrder(
  fields: readonly FieldStep[],
  object: Properties,
  output: Properties,
  state: State,
  failAt: FailAt,
): number | typeof FAILED {
  // Below a `lazy`, this call would take stack at each level.
  if (!state.isInOrder || state.run || !areAssignable(fields, state)) return 0;
  // Listing keys takes time for each, also for those that no rule names. After a surprise, the parse does it no more.
  let index = 0;
  let isReading = true;
  try {
    for (const key in object) {
      const field = fields[index];
      if (field === undefined || field.key !== key || !Object.prototype.hasOwnProperty.call(object, key)) {
        state.isInOrder = false;
        break;
      }
      const input = object[key];
      isReading = false;
      const { tests } = field;
      const parsed = tests ? (passesAll(tests, input) ? input : fail(state, field.rule)) : field.step(input, state);
      if (parsed === FAILED) {
        state.isInOrder = false;
        return failAt(index, input, object, output, state);
      }
      if (parsed !== undefined || input === undefined) output[key] = parsed;
      isReading = true;
      index++;
    }
  } catch (error) {
    // A getter or a Proxy that throws is met again by name, and reported there.
    if (!isReading) throw error;
  }
  return index;
}
