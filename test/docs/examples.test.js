import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as typekit from 'typekit';
import { expect, it } from 'vitest';
import { SUCCESS, tool, useProject } from '../support/project.js';
import { examplesOfDocComments, examplesOfPage, PAGES, TUTORIAL, withAssertions } from './extract.js';

const project = useProject();

/** A doc comment's example may use any export of the root, unless it imports or declares that name itself. */
function withImports(example) {
  const isOwn = (name) => new RegExp(`^(import|const) (\\{[^}]*)?\\b${name}\\b`, 'm').test(example);
  return `import { ${Object.keys(typekit).filter((name) => !isOwn(name))}, type Check } from 'typekit';\n${example}`;
}

// The recipes, and no other page, can import this project's development dependencies.
for (const use of ['run', 'check']) {
  const folder = join(project.folder, use, 'docs/integrations.md');
  mkdirSync(folder, { recursive: true });
  symlinkSync(tool(''), join(folder, 'node_modules'), 'junction');
}

/** The examples of one page run in one process, in order. */
const groups = [
  ...PAGES.filter((page) => page !== TUTORIAL).map((page) => [page, examplesOfPage(page)]),
  ['doc comments', examplesOfDocComments().map(withImports)],
].filter(([, examples]) => examples.length > 0);

function runExamples(name, examples) {
  const files = examples.map((example, index) => project.write(`run/${name}/${index}.js`, withAssertions(example)));
  return project.node(
    project.write(`run/${name}/all.js`, files.map((file) => `await import(${JSON.stringify(file)});`).join('\n')),
  );
}

it.each(groups)('gives the results shown in %s', async (name, examples) => {
  expect(await runExamples(name, examples)).toEqual(SUCCESS);
});

it.each(['1 + 1; // 3', '[1];\n// => [\n// => 2]', "JSON.parse('1'); // throws SyntaxError: no"])(
  'would notice %j',
  async (example) => {
    expect((await runExamples('wrong', [example])).output).toContain('AssertionError');
  },
);

it('type-checks every example', async () => {
  for (const [name, examples] of groups)
    examples.forEach((example, index) => project.write(`check/${name}/${index}.ts`, example));
  const compilerOptions = {
    module: 'NodeNext',
    lib: ['ES2022'],
    strict: true,
    noEmit: true,
    types: ['node'],
    typeRoots: [tool('@types')],
    skipLibCheck: true,
  };
  expect(
    await project.node(tool('typescript/bin/tsc'), '-p', project.write('check/tsconfig.json', { compilerOptions })),
  ).toEqual(SUCCESS);
});
