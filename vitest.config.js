import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BUNDLE_OPTIONS } from './test/support/bundle.js';

/** The tests that pack, install or run a compiler, and those with huge inputs or a vast number of them. */
const SLOW = [
  'test/{docs,frameworks,package,types}/**/*.test.js',
  'test/**/*.slow.test.js',
  'test/**/{every-facade,scale}.test.js',
];
const PLATFORMS = ['test/platforms/**/*.test.js'];
const PLAYGROUND = ['test/platforms/playground/*.test.js'];

// The time limits are only there to end a hang: no test measures speed.
const shared = { ...BUNDLE_OPTIONS, testTimeout: 300_000, hookTimeout: 300_000, expect: { poll: { timeout: 30_000 } } };
const withBuild = { ...shared, globalSetup: [...shared.globalSetup, 'test/support/build.js'] };
const withPlayground = { ...shared, globalSetup: [...shared.globalSetup, 'test/platforms/playground/build.js'] };

export const QUICK = { ...shared, include: ['test/**/*.test.js'], exclude: [...SLOW, ...PLATFORMS] };

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    forceRerunTriggers: ['**/src/**'],
    projects: [
      { test: { ...QUICK, name: 'quick' } },
      { test: { ...withBuild, name: 'slow', include: SLOW, exclude: PLATFORMS } },
      { test: { ...withBuild, name: 'platforms', include: PLATFORMS, exclude: PLAYGROUND } },
      { test: { ...withPlayground, name: 'playground', include: PLAYGROUND } },
    ],
  },
});
