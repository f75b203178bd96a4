import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { root, runNode, SUCCESS, tool, useProject } from '../support/project.js';

it("checks this project's package.json, and fails another's", async () => {
  const ours = await runNode(['examples/check-package.js']);
  expect([ours.code, ours.output.match(/^ok /gm).length]).toEqual([0, 5]);
  const theirs = await runNode(['examples/check-package.js', tool('vitest/package.json')]);
  expect([theirs.code, theirs.output]).toEqual([1, expect.stringContaining('FAILED isx')]);
});

describe('the word library and its app', () => {
  const project = useProject();

  it('compile against the packed tarball, and run', async () => {
    cpSync(join(root, 'examples/word-library'), project.folder, { recursive: true });
    const options = ['--strict', '--declaration', '--module', 'nodenext', '--target', 'es2022'];
    expect(await project.node(tool('typescript/bin/tsc'), ...options, 'app.ts')).toEqual(SUCCESS);
    const { output } = await project.node('app.js');
    expect(output.replace(/\s+/g, ' ').trim()).toBe(
      [
        "[ 'port 80', 'API.EXAMPLE.COM', 'neither' ]",
        'true true',
        '[ 80 ] true',
        'expected a subdomain of example.com, got string',
        'api.example.com:443',
        "[ 'host: expected a subdomain of example.com, got string', 'port: expected a port, got number' ]",
      ].join(' '),
    );
  });
});
