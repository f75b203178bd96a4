import { dirname, relative } from 'node:path/posix';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { beforeAll, describe, expect, it } from 'vitest';
import { createProject } from '../../scripts/install-packed.js';
import { root, tool, useProject } from '../support/project.js';

describe('the imports in src', () => {
  /** The importer's folder, what it imports, and the rule that this breaks. */
  const IMPORTS = [
    ['support', 'predicates/number/even', 'layers'],
    ['predicates/number', 'rules/rule', 'layers'],
    ['rules', 'registry/store', 'layers'],
    ['rules', 'formats/email', 'layers'],
    ['formats', 'registry/store', 'layers'],
    ['registry', 'formats/email', 'layers'],
    ['registry', 'schema/fields', 'layers'],
    ['schema', 'formats/email', 'layers'],
    ['schema', 'facades/shared/tables', 'layers'],
    ['schema', 'operations/parse/parser', 'layers'],
    ['facades/isx', 'formats/email', 'layers'],
    ['facades/isx', 'operations/compile/compile', 'layers'],
    ['facades/pwn', 'defaults/store', 'layers'],
    ['facades/pwn', 'kit', 'layers'],
    ['operations/parse', 'registry/store', 'layers'],
    ['operations/parse', 'facades/is/dialect', 'layers'],
    ['facades/is', 'facades/isit/dialect', 'siblings'],
    ['facades/isit', 'facades/is/dialect', 'siblings'],
    ['facades/type-filter/handlers', 'facades/pwn/dialect', 'siblings'],
    ['facades/shared', 'facades/pwn/dialect', 'siblings'],
    ['operations/compile', 'operations/parse/parser', 'siblings'],
    ['registry', 'registry/catalog', 'catalog'],
    ['schema', 'registry/catalog', 'catalog'],
    ['facades/pwn', 'registry/catalog', 'catalog'],
    ['facades/type-filter', 'registry/expression-catalog', 'catalog'],
    ['operations/parse/steps', 'operations/parse/text/keys', 'text'],
    ['operations/parse', 'operations/parse/text/keys', 'text'],
    ['operations/parse/text', 'operations/parse/steps/step'],
    ['helpers', 'rules/rule', 'unknown-layer'],
    ['formats', 'rules/rule'],
    ['facades/isx', 'schema/fields'],
    ['facades/isx', 'facades/shared/tables'],
    ['facades/type-filter/handlers', 'facades/type-filter/run'],
    ['operations/json-schema', 'formats/email'],
    ['defaults', 'registry/catalog'],
    ['kit', 'facades/pwn/dialect'],
    ['entries', 'operations/parse/parser'],
  ].map(([folder, target, rule], index) => ({ file: `${folder}/example-${index}`, folder, target, rule }));

  const project = useProject(createProject());
  let violations;

  function writeImport(file, target) {
    project.write(`src/${file}.ts`, `import type { T } from './${relative(dirname(file), target)}.js';`);
  }

  const brokenBy = (file) => violations.filter(({ from }) => from === `src/${file}.ts`).map(({ rule }) => rule.name);

  beforeAll(async () => {
    for (const { file, target } of IMPORTS) {
      project.write(`src/${target}.ts`, 'export type T = 1;');
      writeImport(file, target);
    }
    writeImport('rules/hen', 'rules/egg');
    writeImport('rules/egg', 'rules/hen');
    project.write('src/entries/node.ts', "import 'node:util';");
    project.write('src/rules/package.ts', "import 'zod';");
    const config = join(root, '.dependency-cruiser.js');
    const { output } = await project.node(tool('.bin/depcruise'), 'src', '--config', config, '--output-type', 'json');
    ({ violations } = JSON.parse(output).summary);
  });

  it.each(IMPORTS)('from $folder to $target break the rule $rule', ({ file, rule }) => {
    expect(brokenBy(file)).toEqual(rule ? [rule] : []);
  });

  it('have no cycle, not even of types', () => {
    expect(['rules/hen', 'rules/egg'].flatMap(brokenBy)).toEqual(['cycle']);
  });

  it('name no package and nothing from Node', () => {
    expect(['entries/node', 'rules/package'].map(brokenBy)).toEqual([['outside'], ['outside']]);
  });
});

describe('code generation', () => {
  const eslint = new ESLint({ cwd: root, overrideConfig: typescript.configs.disableTypeChecked });

  it.each([
    ['rules', "new Function('')", ['no-new-func']],
    ['operations/parse', "Function('')", ['no-new-func']],
    ['entries', "eval('')", ['no-eval']],
    ['schema', "(0, eval)('')", ['no-eval']],
    ['operations/compile', "new Function('')", []],
  ])('in %s, %s breaks %j', async (folder, code, broken) => {
    const [{ messages }] = await eslint.lintText(`${code};`, { filePath: `src/${folder}/example.ts` });
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(broken);
  });
});
