import { readField, UNREADABLE } from '../../../support/field.js';
import { writeField } from '../../../support/write-field.js';
import { rejection } from '../../../rules/behaviour.js';
import type { ObjectRule } from '../../../rules/rule.js';
import { unknownKey } from '../../../schema/nodes/exact-object.js';
import { takesAnything, otherKeysOf } from '../../../schema/nodes/loose-object.js';
import type { OtherKeysPlan } from '../../shared/plans.js';
import { sharesKeys } from '../analysis/shared-keys.js';
import { failureOf } from './failures.js';
import { createRecordParser, type KeyPieces } from './records.js';
import { fail, type Scope } from './step.js';

interface OtherKeys {
  /** The keys that no field names, or `undefined` if the object will not list its keys. */
  readonly find: (object: object) => string[] | undefined;
  /** Copies those keys, parses them or refuses them. */
  readonly piecesOf: KeyPieces;
  readonly policy: OtherKeysPlan['policy'];
}

function copyingOrRefusing(rule: ObjectRule, isRefusing: boolean): KeyPieces {
  const failure = { ...failureOf(rule), ...(isRefusing ? unknownKey : rejection('unreadable', 'a value')) };
  return (keys, object, output, state) => {
    let index = 0;
    return () => {
      const key = keys.at(index++);
      if (key === undefined) return undefined;
      const input = readField(object, key);
      const parsed = isRefusing || input === UNREADABLE ? fail(state, failure) : input;
      return { place: key, input, parsed, keep: () => writeField(output, key, input) };
    };
  };
}

/** Gives `undefined` where unknown keys are dropped, so that they cost nothing. */
export function createUnknownKeys(rule: ObjectRule, scope: Scope): OtherKeys | undefined {
  const { fields, rest, isExact } = rule;
  const find = otherKeysOf(fields);
  if (rest && (scope.reader || !takesAnything(rest))) {
    const { piecesOf, plan } = createRecordParser(rule, rest, fields, scope);
    return { find, piecesOf, policy: plan };
  }
  const isRefusing = !rest && (isExact || (scope.unknownKeys === 'refuse' && !sharesKeys(rule)));
  if (!rest && !isRefusing && scope.unknownKeys !== 'keep') return undefined;
  return { find, piecesOf: copyingOrRefusing(rule, isRefusing), policy: isRefusing ? 'refuse' : 'keep' };
}
