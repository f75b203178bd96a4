// Turns the function and the options of `refine`, `review` and their async forms into a refinement.
import { isArray } from '../../predicates/collection/array.js';
import { isThenable } from '../../predicates/object/thenable.js';
import { isPropertyKey } from '../../predicates/primitive/property-key.js';
import { badArgument, requireString } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { isRecord } from '../../support/properties.js';
import type { AnyFunction } from '../../support/types/values.js';
import { rejection, type Behaviour } from '../../rules/behaviour.js';
import { MAX_ISSUES } from '../../rules/issue-limit.js';
import { toVerdict, needsParseAsync, refusePromise } from '../../rules/promises.js';
import type { Objection, Objections, Refinement, Field, Rule } from '../../rules/rule.js';
import { fieldsWithKeys, objectBehind, requireKeys } from '../derived/field-keys.js';
import { toWording } from '../issues/wording.js';

const NONE: Objections = [];

function readPathOption(path: unknown): readonly PropertyKey[] {
  const keys = isArray(path) ? path : [path];
  if (keys.every(isPropertyKey)) return [...keys];
  throw badArgument('"path"', 'a key or an array of keys', path);
}

function readNeeds(name: string, inner: Rule, needs: unknown): Field[] | undefined {
  if (needs === undefined) return undefined;
  if (!isArray(needs)) throw badArgument('"needs"', 'an array of keys', needs);
  const object = objectBehind(inner);
  if (!object) throw new TypeError(`${name} takes "needs" only with an object of rules, or the schema of one`);
  requireKeys(name, object.fields, needs);
  return fieldsWithKeys(object.fields, needs);
}

function readFailure(testName: string, message: unknown): Behaviour {
  const failure = rejection('refine', `a value that passes ${testName ? `${testName}()` : 'its refinement'}`);
  if (message === undefined) return failure;
  if (typeof message === 'function') return { ...failure, wording: toWording(message) };
  requireString('"message"', message);
  return { ...failure, message, isOwnMessage: true };
}

/** A refinement's function and options, as a user has given them. */
interface Given {
  readonly fn: AnyFunction;
  readonly options: unknown;
  readonly isAsync: boolean;
}

function readOption(options: unknown, name: string): unknown {
  if (!isRecord(options)) throw badArgument('The options', 'an object', options);
  return readField(options, name);
}

/** The two ways to ask a user's function. `interpret` makes objections of its result. */
function asking(
  { fn, isAsync }: Given,
  interpret: (result: unknown) => Objections,
): Pick<Refinement, 'judge' | 'judgeLater'> {
  if (!isAsync) return { judge: (value) => interpret(Reflect.apply(fn, undefined, [value])), judgeLater: undefined };
  return {
    judge: needsParseAsync,
    judgeLater: async (value) => interpret(await Reflect.apply(fn, undefined, [value])),
  };
}

/** The refinement for a test, whose result counts by its truthiness. */
export function testRefinement(inner: Rule, given: Given): Refinement {
  const [path, message, needs] = ['path', 'message', 'needs'].map((name) => readOption(given.options, name));
  const failure = readFailure(given.fn.name, message);
  const fixedObjections = [{ path: path === undefined ? [] : readPathOption(path), failure }];
  const interpret = (result: unknown): Objections => (toVerdict('test', result) ? NONE : fixedObjections);
  return { ...asking(given, interpret), fixedObjections, needs: readNeeds('refine', inner, needs), failure };
}

function toObjection(item: unknown, failure: Behaviour): Objection {
  const [message, path] = isRecord(item) ? [readField(item, 'message'), readField(item, 'path')] : [item];
  if (typeof message !== 'string')
    throw badArgument("Each item of a review's list", 'a message, or an object with one', item);
  return { path: path === undefined ? [] : readPathOption(path), failure: { ...failure, message, isOwnMessage: true } };
}

/** Throws if a review's list holds promises, as items or as their messages. */
function refusePromisesIn(list: readonly unknown[]): void {
  const promises = list
    .flatMap((item) => (isRecord(item) ? [item, readField(item, 'message')] : item))
    .filter(isThenable);
  if (promises.length === 0) return;
  // The error below is the one to see, so a rejection must not end the process as well.
  for (const promise of promises) promise.then(undefined, () => undefined);
  throw new TypeError("A review's list holds a promise: use reviewAsync, and wait for the items with Promise.all");
}

/** The refinement for a function that lists what is wrong. */
export function listRefinement(inner: Rule, given: Given): Refinement {
  const needs = readNeeds('review', inner, readOption(given.options, 'needs'));
  const misplaced = ['path', 'message'].find((name) => readOption(given.options, name) !== undefined);
  if (misplaced) throw new TypeError(`review has no option "${misplaced}": give each item of the list its own`);
  const failure = readFailure(given.fn.name, undefined);
  const interpret = (list: unknown): Objections => {
    refusePromise(list, "A review's function", ': use reviewAsync');
    if (!isArray(list)) throw badArgument("The result of a review's function", 'an array', list);
    refusePromisesIn(list);
    return list
      .filter(Boolean)
      .slice(0, MAX_ISSUES + 1)
      .map((item) => toObjection(item, failure));
  };
  return { ...asking(given, interpret), fixedObjections: undefined, needs, failure };
}
