import { readdirSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { entryFiles } from './scripts/entry-files.js';

const entries = [
  'index',
  ...readdirSync('src/entries', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `entries/${file.slice(0, -'.ts'.length).replaceAll('\\', '/')}`),
];

const inputs = (folder, extension) =>
  Object.fromEntries(entries.map((name) => [name, `${folder}/${name}${extension}`]));

/** A module's own chunk. Entries and indexes only re-export, so they need none. */
function moduleName(id, { getModuleInfo }) {
  if (getModuleInfo(id).isEntry || id.endsWith('index.ts')) return undefined;
  return relative('src', id).replace(/\.ts$/, '').replaceAll('\\', '/');
}

function chunkOf(id, { getModuleInfo }) {
  if (getModuleInfo(id).isEntry) return undefined;
  return /esm.predicates/.test(id) ? 'catalog' : 'core';
}

function onwarn(warning) {
  throw new Error(warning.message);
}

const scriptTag = (file, entry, name) => ({
  input: `dist/esm/${entry}.js`,
  output: { file: `dist/browser/${file}.min.js`, format: 'iife', name },
  plugins: [terser()],
  onwarn,
});

rmSync('dist', { recursive: true, force: true });

export default [
  // One file per module, so that a bundler can leave out whole files. Unlike `preserveModules`, this writes each
  // namespace as a plain object, where a bundler would make a getter for every word.
  {
    input: inputs('src', '.ts'),
    output: {
      dir: 'dist/esm',
      chunkFileNames: '[name].js',
      manualChunks: moduleName,
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      generatedCode: { preset: 'es2015', symbols: false },
      freeze: false,
    },
    plugins: [typescript({ noEmit: false, noEmitOnError: true, outDir: 'dist/esm' })],
    onwarn,
  },
  // Two chunks hold all the code, because Node loads many small files slowly.
  {
    input: inputs('dist/esm', '.js'),
    output: {
      dir: 'dist/cjs',
      format: 'cjs',
      exports: 'named',
      esModule: false,
      entryFileNames: 'chunks/[name].cjs',
      chunkFileNames: 'chunks/[name].cjs',
      generatedCode: { preset: 'es2015', symbols: false },
      hoistTransitiveImports: false,
      manualChunks: chunkOf,
    },
    preserveEntrySignatures: 'strict',
    plugins: [entryFiles()],
    onwarn,
  },
  scriptTag('typekit', 'index', 'typekit'),
  scriptTag('is', 'entries/is', 'is'),
  scriptTag('pwn', 'entries/pwn', 'is'),
];
