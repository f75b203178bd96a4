import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^typekit$/, replacement: source('index.ts') },
      { find: /^typekit\/(.+)$/, replacement: source('entries/$1.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.js'],
    exclude: ['test/platforms/**'],
    // Only there to end a hang: no test measures speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
