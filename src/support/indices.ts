/** The indices below `length` that an object really has. Listing them takes no time for the ones that it lacks. */
export function ownIndices(object: object, length: number): number[] {
  return Object.getOwnPropertyNames(object)
    .filter((key) => /^(0|[1-9]\d*)$/.test(key) && +key < length)
    .map(Number);
}
