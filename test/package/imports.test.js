import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { ENTRIES } from '../../scripts/entries.js';
import { runNode, SUCCESS, tool, useProject } from '../support/project.js';

const project = useProject();
const HANDLERS = 'yes no on off type typeClass call recheck callRecheck error map handler'.split(' ');

/** Each import path, with what its default export must be, in terms of the root's exports. */
const DEFAULTS = {
  'type-filter': 'root.typeFilter',
  'type-filter/typeFilter': 'root.typeFilter',
  ...Object.fromEntries(HANDLERS.map((name) => [`type-filter/handlers/${name}`, `root.typeFilter.${name}`])),
  isit: 'root.isit',
  is: 'root.is',
  isx: 'root.isx',
  pwn: 'root.pwn',
};

/** Every sub-path, without and with `.js`. */
const PATHS = ENTRIES.filter(({ path }) => path !== 'typekit')
  .map(({ path }) => path.slice('typekit/'.length))
  .flatMap((path) => [path, `${path}.js`]);

const program = `
import assert from 'node:assert';
import * as root from 'typekit';
import required from './required.cjs';
${PATHS.map((path, index) => `import * as entry${index} from 'typekit/${path}';`).join('\n')}

for (const [path, imported] of Object.entries({ '': root, ${PATHS.map((path, index) => `'${path}': entry${index}`)} })) {
  assert.ok(Object.keys(imported).length > 0, path);
  for (const [name, value] of Object.entries(imported)) {
    assert.ok(value, path + ' ' + name);
    for (const exports of [required[path], required[path.replace('.js', '')]])
      assert.strictEqual(name === 'default' ? exports : exports[name], value, path + ' ' + name);
  }
}
${Object.entries(DEFAULTS)
  .map(([path, expected]) => `assert.strictEqual(required['${path}'], ${expected});`)
  .join('\n')}

root.define('seven', (value) => value === 7);
assert.ok(required.isit('seven', 7) && required['isit/x']({ eight: (value) => value === 8 })('seven | eight', 8));
assert.throws(() => required.pwn.assert.seven(8), root.CheckError);
`;

project.write(
  'required.cjs',
  `module.exports = { '': require('typekit'), ${PATHS.map((path) => `'${path}': require('typekit/${path}')`)} };`,
);
const main = project.write('main.js', program);

async function runBundled(entry, name) {
  const outfile = join(project.folder, name);
  await build({ entryPoints: [entry], outfile, bundle: true, minify: true, format: 'esm', external: ['node:*'] });
  return project.node(outfile);
}

describe('import and require give the same objects from every path', () => {
  it('in Node, with no code generation', async () =>
    expect(await project.node('--disallow-code-generation-from-strings', main)).toEqual(SUCCESS));
  it('in a bundle', async () => expect(await runBundled(main, 'main.bundle.js')).toEqual(SUCCESS));
});

it.each(['typekit/defaults/store', 'typekit/dist/esm/index.js', 'typekit/../index.js'])(
  'does not offer %s',
  async (path) => {
    const { output } = await project.node('--eval', `require.resolve('${path}')`);
    expect(output).toMatch(/MODULE_NOT_FOUND|ERR_INVALID_MODULE_SPECIFIER/);
  },
);

it('loads `main` with relative paths alone', async () => {
  const { main } = JSON.parse(readFileSync(join(project.folder, 'node_modules/typekit/package.json'), 'utf8'));
  // This copy has no package.json, and so neither `exports` nor `imports`.
  cpSync(join(project.folder, 'node_modules/typekit/dist'), join(project.folder, 'bare/dist'), { recursive: true });
  const result = await project.node('--print', `require('./bare/${main}').isit('odd', 3)`);
  expect(result).toEqual({ code: 0, output: 'true\n' });
});

it('keeps a kit whole in a minified bundle', async () => {
  project.write(
    'words.js',
    `export const banned = (name) => name === 'root'; export function slug(text) { return !text.includes(' '); }`,
  );
  const entry = project.write(
    'kit.js',
    `
    import { createKit } from 'typekit';
    import * as words from './words.js';
    const { isit, schema } = createKit(words);
    class Account {}
    const Row = schema({ name: 'non-banned slug', owner: Account, age: function Adult(age) { return age > 17; } });
    console.log(isit('non-banned', 'root'), Row({ name: 'a', owner: new Account(), age: 18 }), Row({ name: 'a', owner: {}, age: 18 }));`,
  );
  expect(await runBundled(entry, 'kit.bundle.js')).toEqual({ code: 0, output: 'false true false\n' });
});

it('installs nothing but itself, with its licence', () => {
  expect(readdirSync(join(project.folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'typekit',
  ]);
  expect(readFileSync(join(project.folder, 'node_modules/typekit/LICENSE'), 'utf8')).toMatch(/^MIT License/);
});

const tarball = join(
  project.folder,
  readdirSync(project.folder).find((name) => name.endsWith('.tgz')),
);

it('passes publint', async () => {
  const { code, output } = await runNode([tool('.bin/publint'), 'run', tarball, '--strict']);
  expect(code, output).toBe(0);
});

it('passes arethetypeswrong', async () => {
  const { code, output } = await runNode([
    tool('.bin/attw'),
    tarball,
    '--format',
    'ascii',
    '--include-entrypoints',
    ...PATHS,
  ]);
  expect(code, output).toBe(0);
});

it('bundles without a warning', async () => {
  const stdin = { contents: "export * from 'typekit';", resolveDir: project.folder };
  // esbuild keeps quiet about what is in node_modules, so this is a copy outside it.
  cpSync(join(project.folder, 'node_modules/typekit'), join(project.folder, 'linked'), { recursive: true });
  const { warnings } = await build({
    stdin,
    alias: { typekit: join(project.folder, 'linked/dist/esm/index.js') },
    bundle: true,
    write: false,
    logLevel: 'silent',
  });
  expect(warnings.map(({ text }) => text)).toEqual([]);
});
