import { availableParallelism } from 'node:os';

export default {
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation.config.js', related: false },
  mutate: [
    'src/{support,predicates,rules,registry,schema,facades,operations}/**/*.ts',
    '!src/**/types/**',
    '!src/**/types.ts',
  ],
  ignorePatterns: ['dist', '.cache', 'etc'],
  tempDirName: '.cache/stryker',
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: '.cache/mutation.json' },
  concurrency: availableParallelism(),
};
