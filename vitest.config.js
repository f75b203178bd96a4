import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** What to include and exclude, by `--mode`. */
const SUITES = {
  test: { include: ['test/**/*.test.js'], exclude: ['test/platforms/**'] },
  platforms: { include: ['test/platforms/*.test.js'] },
  // The quick tests of the source. The others load the build, which no mutant reaches.
  mutation: {
    include: ['test/{conformance,predicates,properties,registry,schema}/*.test.js'],
    exclude: ['**/{one-predicate,scale,every-facade}.test.js'],
  },
};

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^typekit$/, replacement: source('index.ts') },
      { find: /^typekit\/(.+)$/, replacement: source('entries/$1.ts') },
    ],
  },
  test: {
    ...SUITES[mode],
    // Only there to end a hang: no test measures speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
