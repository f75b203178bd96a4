// The second step from code to a function, and the only place where text is run.
import type { Source } from './source.js';

/** Gives the values of a source's definitions. It throws where generating code is forbidden. */
export type Link = (source: Source) => readonly unknown[];

/** An engine shares what it learns among functions of one text, which would slow every schema of the same shape. */
let serialNumber = 0;

/** An engine keeps one copy of each key, and so compares keys by address. A tag that was built by `+` is none yet. */
function intern(constant: unknown): unknown {
  return typeof constant === 'string' ? Object.keys({ [constant]: true })[0] : constant;
}

export function link({ text, constants }: Source): readonly unknown[] {
  const run = new Function('constants', `${text} // ${serialNumber++}`);
  return Reflect.apply(run, undefined, [constants.map(intern)]) as unknown[]; // a source ends by returning an array
}
