/**
 * Gathers the exports that the user's code has without an import. Where paths share a name, the shortest path wins, so
 * `parser` is that of `typekit/parse`. Only the root may hide one of JavaScript's own globals.
 */
export function namesInScope(entries: Readonly<Record<string, object>>): Record<string, unknown> {
  const depthOf = (path: string): number => path.split('/').length;
  const deepestFirst = Object.entries(entries).sort(([a], [b]) => depthOf(b) - depthOf(a));
  const named = deepestFirst.flatMap(([path, exports]) =>
    Object.entries(exports).filter(([name]) => name !== 'default' && (path === 'typekit' || !(name in globalThis))),
  );
  return Object.fromEntries(named);
}
