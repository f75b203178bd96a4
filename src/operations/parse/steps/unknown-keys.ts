import { readField, UNREADABLE } from '../../../support/field.js';
import type { Properties } from '../../../support/properties.js';
import { rejection } from '../../../rules/behaviour.js';
import type { ObjectRule } from '../../../rules/rule.js';
import { createIsUnknownKey, unknownKey } from '../../../schema/nodes/exact-object.js';
import { keysOf } from '../../../schema/nodes/keys.js';
import { writeField } from './output.js';
import type { Piece } from './pieces.js';
import { fail, failureOf, type Scope, type State } from './step.js';

interface UnknownKeys {
  /** The keys that no field names, or `undefined` if the object will not list its keys. */
  readonly find: (object: object) => string[] | undefined;
  /** Copies those keys, or refuses them. */
  readonly piecesOf: (keys: readonly string[], object: object, output: Properties, state: State) => Generator<Piece>;
}

/** `undefined` where unknown keys are dropped, so that they cost nothing. */
export function createUnknownKeys(rule: ObjectRule, { unknownKeys, sharing }: Scope): UnknownKeys | undefined {
  const isRefusing = rule.isExact || (unknownKeys === 'refuse' && sharing === 'none');
  if (!isRefusing && unknownKeys !== 'keep') return undefined;
  const isUnknown = createIsUnknownKey(rule.fields);
  const failure = failureOf(rule, isRefusing ? unknownKey : rejection('unreadable', 'a value'));

  return {
    find: (object) => keysOf(object)?.filter(isUnknown),
    *piecesOf(keys, object, output, state) {
      for (const key of keys) {
        const input = readField(object, key);
        const parsed = isRefusing || input === UNREADABLE ? fail(state, failure) : input;
        yield { place: key, input, parsed, keep: () => writeField(output, key, input) };
      }
    },
  };
}
