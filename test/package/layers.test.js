import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, it } from 'vitest';
import { root } from '../support/project.js';

const eslint = new ESLint({ cwd: root, overrideConfig: typescript.configs.disableTypeChecked });

it.each([
  ['predicates/number', '../../registry/rule.js', false],
  ['registry', '../schema/fields.js', false],
  ['schema', '../facades/isx/rules.js', false],
  ['facades/isit', '../is/dialect.js', false],
  ['facades/type-filter/handlers', '../../pwn/dialect.js', false],
  ['facades/pwn', '../../defaults/store.js', false],
  ['registry', 'node:util', false],
  ['facades/isx', '../../schema/fields.js', true],
  ['registry', '../predicates/index.js', true],
])('from %s, may %s be imported: %s', async (folder, path, isAllowed) => {
  const [{ messages }] = await eslint.lintText(`import '${path}';`, { filePath: `src/${folder}/example.ts` });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ['no-restricted-imports']);
});
