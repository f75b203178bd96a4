// What `refine` and `refineAsync` share.
import { isArray } from '../../predicates/collection/array.js';
import { isPropertyKey } from '../../predicates/primitive/property-key.js';
import { badArgument, requireString } from '../../support/describe.js';
import { readField, readPath } from '../../support/field.js';
import { once } from '../../support/once.js';
import { isRecord } from '../../support/properties.js';
import { rejection, type Behaviour, type Part } from '../../rules/behaviour.js';
import { converts } from '../../rules/facts.js';
import type { Field, RefineRule, Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import { fieldsWithKeys, objectBehind, requireKeys } from '../derived/field-keys.js';
import { toWording } from '../issues/wording.js';
import { converted, convertFields, NO_OUTPUT } from './converted.js';
import { testFields } from './parts.js';
import { behaveAs } from './wrapper.js';

type Refinement = Pick<RefineRule, 'holds' | 'holdsLater' | 'needs' | 'path' | 'failure'>;

function readPathOption(path: unknown): readonly PropertyKey[] {
  const keys = isArray(path) ? path : [path];
  if (keys.every(isPropertyKey)) return [...keys];
  throw badArgument('"path"', 'a key or an array of keys', path);
}

function readNeeds(inner: Rule, needs: unknown): Field[] {
  if (!isArray(needs)) throw badArgument('"needs"', 'an array of keys', needs);
  const object = objectBehind(inner);
  if (!object) throw new TypeError('refine takes "needs" only with an object of rules, or the schema of one');
  requireKeys('refine', object.fields, needs);
  return fieldsWithKeys(object.fields, needs);
}

function readFailure(testName: string, message: unknown): Behaviour {
  const failure = rejection('refine', `a value that passes ${testName ? `${testName}()` : 'its refinement'}`);
  if (message === undefined) return failure;
  if (typeof message === 'function') return { ...failure, wording: toWording(message) };
  requireString('"message"', message);
  return { ...failure, message, isOwnMessage: true };
}

export function readRefineOptions(
  inner: Rule,
  testName: string,
  options: unknown,
): Omit<Refinement, 'holds' | 'holdsLater'> {
  if (!isRecord(options)) throw badArgument('The options', 'an object', options);
  const [path, message, needs] = ['path', 'message', 'needs'].map((name) => readField(options, name));
  return {
    needs: needs === undefined ? undefined : readNeeds(inner, needs),
    path: path === undefined ? [] : readPathOption(path),
    failure: readFailure(testName, message),
  };
}

/** The failure of a refinement's own test, after any `earlier` ones of the same value. */
export function refinementFailure({ path, failure }: Refinement, value: unknown, ...earlier: Part[]): Behaviour {
  const failingParts = (): Part[] => [...earlier, { path, rule: failure, value: readPath(value, path) }];
  return { ...failure, wording: undefined, failingParts };
}

export function refineRule(inner: Rule, refinement: Refinement): RefineRule {
  const { holds, needs } = refinement;
  const holdsFor = (output: unknown): boolean => output !== NO_OUTPUT && holds(output);
  // It waits for first use, because the inner rule may be lazy.
  const isConverting = once(() => converts(inner));
  const holdsForInput = (value: unknown, run?: Run): boolean =>
    isConverting() ? holdsFor(converted(inner, value, run)) : holds(value);
  const failsEarly = (value: unknown, run: Run): boolean => {
    if (!needs || !isRecord(value) || !testFields(needs, value, run)) return false;
    return !holdsFor(isConverting() ? convertFields(needs, value, run) : value);
  };
  return {
    kind: 'refine',
    ...behaveAs(inner),
    ...refinement,
    holdsForInput,
    around: (other) => refineRule(other, refinement),
    test: (value, run) => inner.test(value, run) && holdsForInput(value, run),
    cause: (value, run) => {
      if (inner.test(value, run)) return refinementFailure(refinement, value);
      return failsEarly(value, run) ? refinementFailure(refinement, value, { path: [], rule: inner, value }) : inner;
    },
  };
}
