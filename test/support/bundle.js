// Vitest takes over a second to load the source's hundreds of modules, for each test file. Node loads a bundle of
// them in a tenth of that. This is the global setup that makes the bundle, afresh for every run.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ENTRIES } from '../../scripts/entries.js';
import { root } from '../../scripts/install-packed.js';

const outdir = join(root, '.cache/bundled', String(process.pid));

export const BUNDLE_OPTIONS = {
  globalSetup: [join(root, 'test/support/bundle.js')],
  alias: [
    { find: /^typekit$/, replacement: join(outdir, 'index.js') },
    { find: /^typekit\/(.+?)(\.js)?$/, replacement: join(outdir, 'entries/$1.js') },
    { find: /^(?:\.\.\/)+src\/(.+)\.js$/, replacement: join(outdir, '$1.js') },
  ],
  server: { deps: { external: [/\/\.cache\/bundled\//] } },
};

/** The modules that tests import from `src` directly. They join the bundle, so that each exists once. */
function internalsUnderTest() {
  const tests = readdirSync(join(root, 'test'), { recursive: true }).filter((file) => /\.[jt]s$/.test(file));
  const imports = tests.flatMap((file) => [
    ...readFileSync(join(root, 'test', file), 'utf8').matchAll(/'(?:\.\.\/)+src\/(.+)\.js'/g),
  ]);
  return imports.map(([, name]) => name);
}

/** `hot` compiles everything at first use. `forbidden` tries that on a platform that refuses. */
const MODE = process.env.AUTO_COMPILE;
const AT_FIRST_USE = { 'hot/threshold.ts': 'export const CALLS_UNTIL_HOT = 1;' };
const REPLACED = {
  hot: AT_FIRST_USE,
  forbidden: { ...AT_FIRST_USE, 'link.ts': "export function link() { throw new EvalError('Forbidden'); }" },
};

const replaceModules = {
  name: 'replace-modules',
  setup(builder) {
    for (const [file, contents] of Object.entries(MODE ? REPLACED[MODE] : {})) {
      builder.onLoad({ filter: new RegExp(`operations/compile/${file}$`) }, () => ({ contents }));
    }
  },
};

async function bundle() {
  const names = new Set([...ENTRIES.map(({ name }) => name), ...internalsUnderTest()]);
  await build({
    entryPoints: [...names].map((name) => join(root, `src/${name}.ts`)),
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    sourcemap: true,
    plugins: [replaceModules],
  });
}

export async function setup(project) {
  await bundle();
  project.onTestsRerun(bundle);
  return () => rmSync(outdir, { recursive: true, force: true });
}
