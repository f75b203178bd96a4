import { relative, resolve } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { transform } from 'esbuild';
import { compilerLoading } from './scripts/compiler-loading.js';
import { ENTRIES } from './scripts/entries.js';
import { entryFiles } from './scripts/entry-files.js';

/** `imports` in package.json makes one of these `#compiler`, by the platform. */
const COMPILER_SWITCH = ['operations/compile/hot/on', 'operations/compile/hot/off'];

const INPUTS = [...ENTRIES.map(({ name }) => name), ...COMPILER_SWITCH];
const inputsIn = (folder, extension = 'js') =>
  Object.fromEntries(INPUTS.map((name) => [name, `${folder}/${name}.${extension}`]));
const nameIn = (folder, id) =>
  relative(folder, id)
    .replace(/\.[jt]s$/, '')
    .replaceAll('\\', '/');

/** Each module is a chunk. Entries and indexes only re-export, so they need none. */
function chunkForBundlers(id, { getModuleInfo }) {
  const { isEntry, exports, exportedBindings } = getModuleInfo(id);
  const isIndex = exports.length > 0 && exportedBindings['.'].length === 0;
  return isEntry || isIndex ? undefined : nameIn('src', id);
}

/** The global stores go with the registry. The whole catalog is apart: it takes time to build, and schemas do without. */
const STORE_CHUNKS = {
  'defaults/definitions': 'registry',
  'defaults/expression-store': 'registry',
  'defaults/store': 'catalog',
  'registry/catalog': 'catalog',
};

/**
 * Node loads many small files slowly, so a layer, a facade or an operation is one chunk. Rollup places the rest of the
 * wiring, by the import paths that need it.
 */
function chunkForNode(id) {
  const name = nameIn('dist/esm', id);
  if (name in STORE_CHUNKS) return STORE_CHUNKS[name];
  if (COMPILER_SWITCH.includes(name) || name.endsWith('hot/threshold')) return undefined;
  if (name.startsWith('support/')) return 'predicates';
  // They load `#compiler`, and the facades need only the rest of their layer.
  if (name.startsWith('schema/combinator')) return 'combinators';
  return /^(predicates|formats|locales|rules|registry|schema|(facades|operations)\/[^/]+)(?=\/)/.exec(name)?.[0];
}

/** As in package.json: a module of which nothing is used need not be loaded. */
const treeshake = { moduleSideEffects: false };

function onwarn(warning) {
  throw new Error(warning.message);
}

const minify = { name: 'minify', renderChunk: (code) => transform(code, { minify: true, target: 'es2022' }) };

const withoutCompiler = {
  name: 'without-compiler',
  resolveId: (id) => (id === '#compiler' ? resolve('dist/esm/operations/compile/hot/off.js') : null),
};

const scriptTag = (file, entry, name) => ({
  input: `dist/esm/${entry}.js`,
  treeshake,
  plugins: [withoutCompiler],
  output: { file: `dist/browser/${file}.min.js`, format: 'iife', name, plugins: [minify] },
  onwarn,
});

const generatedCode = { preset: 'es2015', symbols: false };

export default [
  // One file per module, so that a bundler can leave out whole files. Unlike `preserveModules`, this writes each
  // namespace as a plain object, where a bundler would make a getter for every word.
  {
    input: inputsIn('src', 'ts'),
    treeshake,
    external: ['#compiler'],
    // Checking the types is the job of `npm run typecheck`.
    plugins: [typescript({ noCheck: true, noEmit: false, outDir: 'dist', declarationDir: 'dist/types' })],
    output: {
      dir: 'dist',
      entryFileNames: 'esm/[name].js',
      chunkFileNames: 'esm/[name].js',
      manualChunks: chunkForBundlers,
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      generatedCode,
      freeze: false,
    },
    onwarn,
  },
  {
    input: inputsIn('dist/esm'),
    external: ['#compiler'],
    treeshake,
    output: {
      dir: 'dist/cjs',
      format: 'cjs',
      exports: 'named',
      esModule: false,
      entryFileNames: 'chunks/[name].cjs',
      chunkFileNames: 'chunks/[name].cjs',
      manualChunks: chunkForNode,
      hoistTransitiveImports: false,
      generatedCode,
    },
    preserveEntrySignatures: 'strict',
    plugins: [compilerLoading, entryFiles()],
    onwarn,
  },
  scriptTag('typekit', 'index', 'typekit'),
  scriptTag('is', 'entries/is', 'is'),
  scriptTag('pwn', 'entries/pwn', 'is'),
];
