import { readField, UNREADABLE } from '../../predicates/support/field.js';
import { isKeyedObject } from '../../predicates/support/keyed.js';
import type { Properties } from '../../predicates/support/properties.js';
import { rejection, type Part } from '../../rules/behaviour.js';
import type { Field, ObjectRule } from '../../rules/rule.js';
import { unknownKey } from '../../schema/exact-object.js';
import { keysOf } from '../../schema/keys.js';
import { isNamedByCompanion, scopeAt } from './companions.js';
import { writeField } from './output.js';
import type { PartlyParsed } from './refine.js';
import { fail, FAILED, failureAt, failureOf, type Scope, type State, type Step } from './step.js';

interface FieldStep extends Field {
  readonly step: Step;
}

const keptKey = /* @__PURE__ */ rejection('unreadable', 'a value');

/** Adds the field to `output`, or gives the part that failed. */
function parseField(field: FieldStep, object: object, output: Properties, state: State): Part | undefined {
  const { key, rule, step } = field;
  const value = readField(object, key);
  if (value === UNREADABLE) return { path: [key], rule, value };
  const parsed = step(value, state);
  if (parsed === FAILED) return { path: [key], rule: state.failure, value };
  if (parsed !== undefined || (value === undefined && hasOwnKey(object, key))) writeField(output, key, parsed);
  return undefined;
}

function hasOwnKey(object: object, key: PropertyKey): boolean {
  try {
    return Object.hasOwn(object, key);
  } catch {
    return false;
  }
}

/** Copies or refuses the keys that no field names, and gives those that fail. */
type OtherKeys = (keys: readonly string[], object: object, output: Properties) => Generator<Part>;

function createOtherKeys({ fields, isExact }: ObjectRule, scope: Scope): OtherKeys | undefined {
  const isKeeping = scope.unknownKeys === 'keep' || (scope.isDry && scope.isText);
  if (!isKeeping && !isExact && scope.unknownKeys === 'drop') return undefined;
  const known = new Set(fields.map((field) => field.key));
  const isRefused = (key: string): boolean =>
    isExact || (scope.unknownKeys === 'refuse' && !isNamedByCompanion(scope, key));

  return function* (keys, object, output) {
    for (const key of keys) {
      if (known.has(key)) continue;
      if (isRefused(key)) {
        yield { path: [key], rule: unknownKey, value: readField(object, key) };
      } else if (isKeeping) {
        const value = readField(object, key);
        if (value === UNREADABLE) yield { path: [key], rule: keptKey, value };
        else writeField(output, key, value);
      }
    }
  };
}

export function objectStep(rule: ObjectRule, scope: Scope): Step {
  const fields = rule.fields.map(({ key, rule }) => ({ key, rule, step: scopeAt(scope, key).fieldStepOf(rule) }));
  const otherKeys = createOtherKeys(rule, scope);
  const wrongKind = failureOf(rule);

  function* partsAfter(field: FieldStep, object: object, output: Properties, state: State): Generator<Part> {
    for (const later of fields.slice(fields.indexOf(field) + 1)) {
      const part = parseField(later, object, output, state);
      if (part) yield part;
    }
    if (otherKeys) yield* otherKeys(keysOf(object) ?? [], object, output);
  }

  const failureWith = (parsed: Properties, first: Part, rest: Iterator<Part>): PartlyParsed =>
    Object.assign(failureAt(rule, first, rest), { parsed });

  return (value, state) => {
    if (!isKeyedObject(value)) return fail(state, wrongKind);
    const output: Properties = {};
    for (const field of fields) {
      const part = parseField(field, value, output, state);
      if (part) return fail(state, failureWith(output, part, partsAfter(field, value, output, state)));
    }
    if (!otherKeys) return output;
    const keys = keysOf(value);
    if (!keys) return fail(state, wrongKind);
    const parts = otherKeys(keys, value, output);
    const first = parts.next();
    return first.done ? output : fail(state, failureWith(output, first.value, parts));
  };
}
