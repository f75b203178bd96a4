// Follows docs/getting-started.md as its reader does: it saves each file under its name, and runs each command.
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readText } from '../../scripts/markdown.js';
import { SUCCESS, tool, useProject } from '../support/project.js';
import { examplesOfPage, TUTORIAL } from './extract.js';

const project = useProject();
const page = readText(TUTORIAL);

const files = [...page.matchAll(/^`(\S+)`:\n\n```js\n([^]*?)^```/gm)].map(([, name, code]) =>
  project.write(name, code),
);
const commands = [...page.matchAll(/^```console\n\$ node (\S+)\n([^]*?)^```/gm)].map((match) => match.slice(1));

it('has a file name for each example, and a command for each that prints', () => {
  const examples = examplesOfPage(TUTORIAL);
  expect(files).toHaveLength(examples.length);
  expect(commands).toHaveLength(examples.filter((code) => code.includes('console.log')).length);
});

it.each(['README.md', TUTORIAL])('%s names the tarball that `npm pack` writes', (path) => {
  const tarballs = readdirSync(project.folder).filter((name) => name.endsWith('.tgz'));
  expect([...new Set(readText(path).match(/typekit-\S+\.tgz/g))]).toEqual(tarballs);
});

it.each(commands)('prints what the page shows for %s', async (file, output) => {
  expect(await project.node(file)).toEqual({ code: 0, output });
});

it('type-checks the files', async () => {
  const compilerOptions = {
    module: 'NodeNext',
    checkJs: true,
    strict: true,
    noEmit: true,
    types: [],
    skipLibCheck: true,
  };
  const config = project.write('tsconfig.json', { compilerOptions, files });
  expect(await project.node(tool('typescript/bin/tsc'), '-p', config)).toEqual(SUCCESS);
});
