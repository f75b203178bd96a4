import { readField, UNREADABLE } from '../../support/field.js';
import type { Properties } from '../../support/properties.js';
import { rejection } from '../../rules/behaviour.js';
import type { ObjectRule } from '../../rules/rule.js';
import { unknownKey } from '../../schema/exact-object.js';
import { writeField } from './output.js';
import type { Piece } from './pieces.js';
import { fail, failureOf, type Scope, type State } from './step.js';

/** Copies the keys that no field names, or refuses them. */
type UnknownKeys = (keys: readonly string[], object: object, output: Properties, state: State) => Generator<Piece>;

/** `undefined` where unknown keys are dropped, so that they cost nothing. */
export function createUnknownKeys(rule: ObjectRule, { unknownKeys, sharing }: Scope): UnknownKeys | undefined {
  const isRefusing = rule.isExact || (unknownKeys === 'refuse' && sharing === 'none');
  if (!isRefusing && unknownKeys !== 'keep') return undefined;
  const known = new Set(rule.fields.map((field) => field.key));
  const failure = failureOf(rule, isRefusing ? unknownKey : rejection('unreadable', 'a value'));

  return function* (keys, object, output, state) {
    for (const key of keys) {
      if (known.has(key)) continue;
      const input = readField(object, key);
      const parsed = isRefusing || input === UNREADABLE ? fail(state, failure) : input;
      yield { place: key, input, parsed, keep: () => writeField(output, key, input) };
    }
  };
}
