import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the bottom up. A layer imports only from those before it. */
const LAYERS = ['predicates', 'formats', 'rules', 'registry', 'schema', 'facades', 'operations', 'defaults', 'entries'];
const FACADES = ['type-filter', 'isit', 'is', 'isx', 'pwn'];

const outside = { regex: '^[^.]', message: 'The source imports no package, and nothing from Node.' };

function restrictImports(folder, forbidden) {
  const patterns = [
    outside,
    {
      regex: `^(\\.\\./)+(${[...forbidden, 'kit.js', 'index.js'].join('|')})(/|$)`,
      message: 'Imports point down the layers.',
    },
  ];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const above = (layer) => LAYERS.slice(LAYERS.indexOf(layer) + 1);

export default defineConfig(
  globalIgnores(['dist', '.cache']),
  js.configs.recommended,
  { rules: { eqeqeq: 'error' }, linterOptions: { reportUnusedDisableDirectives: 'error' } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-globals': ['error', 'Proxy'],
      'no-restricted-imports': ['error', { patterns: [outside] }],
    },
  },
  LAYERS.map((layer) => restrictImports(layer, above(layer))),
  FACADES.map((facade) =>
    restrictImports(`facades/${facade}`, [
      ...above('facades'),
      'facades',
      ...FACADES.filter((other) => other !== facade),
    ]),
  ),
  {
    files: ['test/**/*.ts'],
    extends: [typescript.configs.recommended],
    // What the guards do to these two types is under test.
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-empty-object-type': 'off' },
  },
);
