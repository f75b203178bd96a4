import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root, run, tool, useProject } from '../support/project.js';
import { PORTABLE_SOURCE, VERIFIED } from './verify.js';

const project = useProject();
const engine = '{ hasChainLimit: !process.versions.bun }';
const realms = `{
  local: createSamples(${engine}),
  again: createSamples(${engine}),
  vm: runInNewContext('(' + createSamples + ')')(${engine}),
}`;

const main = project.write(
  'main.js',
  `
  import { createRequire } from 'node:module';
  import { runInNewContext } from 'node:vm';
  import * as typekit from 'typekit';
  ${PORTABLE_SOURCE}
  if (createRequire(import.meta.url)('typekit/isit') !== typekit.isit) throw new Error('import and require differ');
  // The interpreter asks whether a field is the object's own, and generated code has no need to.
  const check = typekit.schema({ id: 'integer' });
  for (let id = 0; id < 10_000; id++) check({ id });
  check(new Proxy({ id: 1 }, { getOwnPropertyDescriptor: () => console.log('a hot check was not compiled') }));
  console.log(JSON.stringify(verify(typekit, ${realms})));`,
);

it.each([
  ['nodejs-20', 'node', []],
  ['nodejs-22', 'node', []],
  ['nodejs-24', 'node', []],
  ['deno', 'deno', ['run', '--allow-read', '--no-lock']],
  ['bun', 'bun', ['--no-install']],
])('works on %s', async (folder, command, args) => {
  const program = join(root, '.cache/runtimes', folder, 'bin', command);
  expect(existsSync(program), 'run scripts/install-runtimes.sh first').toBe(true);
  const { code, output } = await run(program, [...args, main], {
    cwd: project.folder,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: '1' },
  });
  expect(code, output).toBe(0);
  expect(JSON.parse(output)).toEqual(VERIFIED);
});

it('lets Bun drop what a server does not use, given the `module` condition', async () => {
  const entry = project.write('one.js', `export { isString } from 'typekit';`);
  const args = ['build', entry, '--minify', '--target=bun', '--conditions=module'];
  const { code, output } = await run(join(root, '.cache/runtimes/bun/bin/bun'), args, { cwd: project.folder });
  expect(code, output).toBe(0);
  expect(output.length).toBeLessThan(400);
});

it("works in Jest's sandbox, where Node's own objects are foreign", async () => {
  project.write(
    'sandbox.test.cjs',
    `
    const { runInNewContext } = require('node:vm');
    const typekit = require('typekit');
    ${PORTABLE_SOURCE}
    test('the samples', () => expect(verify(typekit, ${realms})).toEqual(${JSON.stringify(VERIFIED)}));
    test("Node's objects", async () => {
      const error = await require('node:fs/promises').readFile('missing').catch((reason) => reason);
      const data = { at: new Date(), all: new Set([{}]) };
      expect([error instanceof Error, typekit.isError(error), typekit.deepEqual(structuredClone(data), data)]).toEqual([false, true, true]);
    });`,
  );
  const { code, output } = await project.node(
    tool('jest/bin/jest.js'),
    '--config',
    '{"transform":{},"testRegex":"sandbox"}',
  );
  expect(code, output).toBe(0);
});
