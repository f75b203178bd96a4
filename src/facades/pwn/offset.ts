/** Where a search starts: a negative offset counts from the end, and anything but an integer is 0. */
export function startOf(offset: unknown, length: number): number | undefined {
  const start = typeof offset === 'number' && Number.isInteger(offset) ? offset + (offset < 0 ? length : 0) : 0;
  return start >= 0 && start < length ? start : undefined;
}
