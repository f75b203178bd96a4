import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';

function outcome(run) {
  try {
    return run();
  } catch {
    return 'throws';
  }
}

/**
 * Runs each case on both, and asserts that every difference is one of the `fixes`, and that each fix makes one.
 * A fix is a pattern over lines such as `odd | -7 | false | true`: the case, the input, their answer and ours.
 */
export function compare(theirs, ours, cases, fixes) {
  const differences = cases.flatMap(([label, run]) => {
    const [before, after] = [theirs, ours].map((library) => outcome(() => run(library)));
    return isDeepStrictEqual(before, after) ? [] : [`${label} | ${String(before)} | ${String(after)}`];
  });
  const patterns = Object.values(fixes);
  expect(differences.filter((line) => !patterns.some((pattern) => pattern.test(line)))).toEqual([]);
  expect(Object.keys(fixes).filter((fix) => !differences.some((line) => fixes[fix].test(line)))).toEqual([]);
}
