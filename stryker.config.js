export default {
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation.config.js', related: false },
  mutate: ['src/{predicates,registry}/**/*.ts', '!src/**/types/**'],
  ignorePatterns: ['dist', '.cache'],
  tempDirName: '.cache/stryker',
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: '.cache/mutation.json' },
  concurrency: 2,
};
