import fc from 'fast-check';

/** Runs a property with a fixed seed, so that a failure can be repeated. */
export function holdsFor(arbitraries, assertion, numRuns = 500) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void assertion(...values)),
    { seed: 7, numRuns, includeErrorInReport: true },
  );
}
