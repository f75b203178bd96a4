/** `end`, wrapped `depth` times. */
export const nest = (depth, wrap, end) => Array.from({ length: depth }).reduce(wrap, end);

/** A predicate that counts its calls in `calls`. A spy would keep every argument too. */
export function counted(predicate) {
  const counting = (value) => (counting.calls++, predicate(value));
  counting.calls = 0;
  return counting;
}
