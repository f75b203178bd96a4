/** The result of `read`, or `undefined` when the value that it looks at throws: a revoked Proxy, a getter, a trap. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Whether `test` is truthy. A value that throws when it is looked at fails. */
export function holds(test: () => unknown): boolean {
  return !!attempt(test);
}
