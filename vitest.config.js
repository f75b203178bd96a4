import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** The tests that pack, install or run a compiler, and those with huge inputs or a vast number of them. */
const SLOW = [
  'test/{docs,frameworks,package,types}/**/*.test.js',
  'test/**/*.slow.test.js',
  'test/**/{every-facade,scale}.test.js',
];
const PLATFORMS = ['test/platforms/**/*.test.js'];

export const QUICK_TESTS = { include: ['test/**/*.test.js'], exclude: [...SLOW, ...PLATFORMS] };

/** An import in a test file loads the source. */
export const SHARED = {
  alias: [
    { find: /^typekit$/, replacement: source('index.ts') },
    { find: /^typekit\/(.+?)(\.js)?$/, replacement: source('entries/$1.ts') },
  ],
  // Only there to end a hang: no test measures speed.
  testTimeout: 300_000,
  hookTimeout: 300_000,
};

const globalSetup = 'test/support/build.js';

export default defineConfig({
  test: {
    projects: [
      { test: { ...SHARED, name: 'quick', ...QUICK_TESTS } },
      { test: { ...SHARED, name: 'slow', include: SLOW, exclude: PLATFORMS, globalSetup } },
      { test: { ...SHARED, name: 'platforms', include: PLATFORMS, globalSetup } },
    ],
  },
});
