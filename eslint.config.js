import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// The imports in `src` are held by .dependency-cruiser.js.
export default defineConfig(
  globalIgnores(['dist', 'playground/dist', '.cache']),
  js.configs.recommended,
  { rules: { eqeqeq: 'error' }, linterOptions: { reportUnusedDisableDirectives: 'error' } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-globals': ['error', 'Proxy'],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: ['src/operations/compile/**'],
    // The one place that generates code.
    rules: { 'no-new-func': 'off', '@typescript-eslint/no-implied-eval': 'off' },
  },
  {
    files: ['playground/**/*.ts'],
    // Its types need a build, which lint does not. test/types/playground.test.js checks them.
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // What the user types must stay text.
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property })),
      ],
    },
  },
  {
    files: ['test/**/*.{ts,mts,cts}'],
    extends: [typescript.configs.recommended],
    // What the guards do to these two types is under test.
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-empty-object-type': 'off' },
  },
);
