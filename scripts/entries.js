import { readdirSync } from 'node:fs';

const subPaths = readdirSync(new URL('../src/entries', import.meta.url), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -'.ts'.length).replaceAll('\\', '/'))
  .sort();

/** Every import path, with the name of its file in `src` and in each build. A file in `src/entries` is a path. */
export const ENTRIES = [
  { path: 'typekit', name: 'index' },
  ...subPaths.map((subPath) => ({ path: `typekit/${subPath}`, name: `entries/${subPath}` })),
];
