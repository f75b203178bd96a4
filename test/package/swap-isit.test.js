import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readText } from '../../scripts/markdown.js';
import { run, SUCCESS, useProject } from '../support/project.js';

const project = useProject();

/** The code block of docs/packaging.md that follows a file's name. */
function documented(file) {
  const [, after] = readText('docs/packaging.md').split(`\`${file}\`:\n`);
  return /```\w+\n([^]*?)```/.exec(after)[1];
}

async function npm(...args) {
  const offline = ['--offline', '--no-audit', '--cache', join(project.folder, 'empty-cache')];
  const { code, output } = await run('npm', [...args, ...offline], { cwd: project.folder });
  expect(code, output).toBe(0);
}

it("swaps a dependency's own isit for typekit's, as the docs say", async () => {
  project.write('dependent/package.json', { name: 'dependent', version: '1.0.0', dependencies: { isit: '^1.1.0' } });
  project.write('dependent/index.js', `module.exports = require('isit');`);
  await npm('pack', './dependent');

  for (const file of ['vendor/isit/package.json', 'vendor/isit/index.js']) project.write(file, documented(file));
  const manifest = JSON.parse(readFileSync(join(project.folder, 'package.json'), 'utf8'));
  const { dependencies, overrides } = JSON.parse(documented('package.json'));
  project.write('package.json', {
    ...manifest,
    dependencies: { ...manifest.dependencies, ...dependencies, dependent: 'file:dependent-1.0.0.tgz' },
    overrides,
  });
  const main = project.write(
    'main.js',
    `
    import assert from 'node:assert';
    import theirs from 'dependent';
    import { define, isit } from 'typekit';
    define('seven', (value) => value === 7);
    assert.ok(theirs === isit && theirs('seven', 7));`,
  );

  for (const command of ['install', 'ci']) {
    await npm(command);
    expect(await project.node(main)).toEqual(SUCCESS);
  }
});
