import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { createProject } from '../../scripts/install-packed.js';
import { root, run, useProject } from '../support/project.js';

const project = useProject(createProject());

async function succeed(command, args, cwd) {
  const { code, output } = await run(command, args, { cwd });
  expect(code, output).toBe(0);
  return output;
}

it('builds itself when it is installed from a git URL', async () => {
  const repository = join(project.folder, 'repository');
  const files = await succeed('git', ['ls-files', '--cached', '--others', '--exclude-standard', '-z'], root);
  for (const file of files.split('\0').filter((file) => file && existsSync(join(root, file))))
    cpSync(join(root, file), join(repository, file));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']])
    await succeed('git', [...identity, ...args], repository);

  await succeed('npm', ['install', '--prefer-offline', `git+${pathToFileURL(repository)}`], project.folder);
  const main = project.write('main.js', `import { isit } from 'typekit'; console.log(isit('odd', 3));`);
  expect(await project.node(main)).toEqual({ code: 0, output: 'true\n' });
});
