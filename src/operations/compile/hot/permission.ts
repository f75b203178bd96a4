import { badArgument } from '../../../support/describe.js';
import { link } from '../link.js';
import type { Source } from '../source.js';

let isWanted = true;
let isForbidden = false;

/**
 * Says whether checks and parsers may generate code for themselves once they are called often, as they do in Node, Deno
 * and Bun. It holds for the whole process from now on, and not for `compile`.
 *
 * @example
 * import { setAutoCompile } from 'typekit/compile';
 *
 * setAutoCompile(false);
 */
export function setAutoCompile(isOn: boolean): void {
  if (typeof isOn !== 'boolean') throw badArgument('The argument of setAutoCompile', 'a boolean', isOn);
  isWanted = isOn;
}

export function mayGenerate(): boolean {
  return isWanted && !isForbidden;
}

/** A platform that has refused once is not asked again, since it may report each attempt. */
export function linkIfAllowed(source: Source): readonly unknown[] {
  if (!mayGenerate()) throw new EvalError('Generating code is turned off');
  try {
    return link(source);
  } catch (error) {
    // A full call stack says nothing about the platform.
    isForbidden = !(error instanceof RangeError);
    throw error;
  }
}
