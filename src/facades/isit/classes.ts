import { isArray } from '../../predicates/collection/array.js';
import { holds } from '../../support/attempt.js';
import { badArgument } from '../../support/describe.js';
import { isInstanceOfAnyCopy } from '../../support/instance.js';
import { hasProperties } from '../../support/properties.js';
import { constructorName, findInChain } from '../../support/prototypes.js';
import type { Call } from '../../rules/behaviour.js';
import { unboxText } from '../shared/text.js';

/** Passes an object with a class of this name anywhere up its prototype chain, whatever the letter case. */
export function classNameTest(name: string): Call {
  const wanted = name.toLowerCase();
  const isWanted = (prototype: object): boolean => constructorName(prototype).toLowerCase() === wanted;
  return (value) => wanted !== '' && hasProperties(value) && holds(() => findInChain(value, isWanted));
}

/** `isit.a`: an instance of a class, of a class name, or of any of several. */
export function isA(classes: unknown, value: unknown): boolean {
  if (typeof classes === 'function') return isInstanceOfAnyCopy(value, classes);
  if (isArray(classes)) return classes.some((item) => isA(item, value));
  const names = unboxText(classes);
  if (typeof names === 'string') return names.split(/\s+/).some((name) => classNameTest(name)(value));
  // A class that the platform lacks is `undefined`, and has no instances.
  if (!hasProperties(classes)) return false;
  throw badArgument('The class', 'a class, a name or a list of them', classes);
}
