import { availableParallelism } from 'node:os';

export default {
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation.config.js', related: false },
  mutate: ['src/{predicates,rules,registry,schema,facades}/**/*.ts', '!src/**/types/**', '!src/**/types.ts'],
  buildCommand:
    'esbuild src/index.ts src/entries/**/*.ts --bundle --splitting --format=esm --ignore-annotations --outdir=bundled',
  ignorePatterns: ['dist', '.cache', 'docs', 'etc'],
  tempDirName: '.cache/stryker',
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: '.cache/mutation.json' },
  concurrency: availableParallelism(),
};
