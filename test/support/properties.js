import fc from 'fast-check';

/** The seed is fixed, so that a failure can be repeated. */
const settings = (numRuns) => ({ seed: 7, numRuns, includeErrorInReport: true });

export function holdsFor(arbitraries, assertion, numRuns = 500) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void assertion(...values)),
    settings(numRuns),
  );
}

export function holdsForAsync(arbitraries, assertion, numRuns = 500) {
  return fc.assert(fc.asyncProperty(...arbitraries, assertion), settings(numRuns));
}
