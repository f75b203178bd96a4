import { mkdirSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { ENTRIES } from './entries.js';
import { reexportsOf } from './modules.js';

function write(path, lines) {
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, `${lines.filter(Boolean).join('\n')}\n`);
}

function specifier(fromFile, toFile) {
  return `'${posix.relative(posix.dirname(fromFile), toFile).replace(/^(?!\.)/, './')}'`;
}

/**
 * As in the originals, `require` gives the default export itself, with the named exports as its members.
 * `#build` is the CommonJS build, except in a bundler: there it is the ESM build, which `import` loads too.
 * The root is also `main`, which is for resolvers that know no `#` paths, so `exports` makes that choice for it.
 */
function writeCommonJsWrapper({ name, names, hasDefault }) {
  const source = name === 'index' ? './chunks/index.cjs' : `#build/${name}`;
  const members = hasDefault ? names.map((member) => `module.exports.${member} ??= entry.${member};`) : [];
  write(`dist/cjs/${name}.cjs`, [
    `const entry = require('${source}');`,
    `module.exports = ${hasDefault ? 'entry.default' : 'entry'};`,
    ...members,
  ]);
}

/** Under Node, `import` loads the CommonJS build, so that a process has one registry. */
function writeNodeWrapper({ name, names, hasDefault }) {
  const file = `dist/node/${name}.js`;
  write(file, [
    `import entry from ${specifier(file, `dist/cjs/${hasDefault ? '' : 'chunks/'}${name}.cjs`)};`,
    names.length > 0 && `export const { ${names.join(', ')} } = entry;`,
    hasDefault && 'export default entry;',
  ]);
}

/**
 * A compiler that emits a program's declarations can name a type only through a file that it has loaded, so every
 * path loads the root, which exports them all.
 */
function loadRoot(name, file, root) {
  return name !== 'index' && `import type {} from ${specifier(file, root)};`;
}

function writeCommonJsTypes({ name, names, hasDefault }) {
  const file = `dist/cjs/${name}.d.cts`;
  const source = specifier(file, `dist/types/${name}.js`);
  // The intersection has a name, so that a program's declarations can refer to it.
  const withMembers = [
    "declare namespace main { type Module = typeof entry.default & Omit<typeof entry, 'default' | keyof typeof entry.default>; }",
    'declare const main: main.Module;',
  ];
  const main = names.length > 0 ? withMembers : ['declare const main: typeof entry.default;'];
  const lines = hasDefault
    ? [`import entry = require(${source});`, ...main, 'export = main;']
    : [`export * from ${source};`];
  write(file, [loadRoot(name, file, 'dist/cjs/index.cjs'), ...lines]);
}

/** Compilers disagree on what the `default` of CommonJS declarations is, so it is taken by its own name. */
function exportOfDefault(name, file) {
  const found = reexportsOf(`dist/types/${name}.d.ts`).find((binding) => binding.name === 'default');
  if (!found) throw new Error(`Write the default export of src/${name}.ts as "export { name as default } from …"`);
  return `export { ${found.original} as default } from ${specifier(file, found.from)};`;
}

function writeModuleTypes({ name, hasDefault }) {
  const file = `dist/esm/${name}.d.ts`;
  write(file, [
    loadRoot(name, file, 'dist/esm/index.js'),
    `export * from ${specifier(file, `dist/types/${name}.js`)};`,
    hasDefault && exportOfDefault(name, file),
  ]);
}

const isImportPath = (chunk) => chunk.isEntry && ENTRIES.some(({ name }) => name === chunk.name);

/** A Rollup plugin for the CommonJS build. It writes the thin files that `exports` in package.json points to. */
export function entryFiles() {
  return {
    name: 'entry-files',
    writeBundle(_, bundle) {
      // One set of declarations, so that a brand is one type. It is CommonJS, which both formats can refer to.
      write('dist/types/package.json', ['{ "type": "commonjs" }']);
      for (const { name, exports } of Object.values(bundle).filter(isImportPath)) {
        const entry = {
          name,
          names: exports.filter((key) => key !== 'default'),
          hasDefault: exports.includes('default'),
        };
        writeCommonJsWrapper(entry);
        writeNodeWrapper(entry);
        writeCommonJsTypes(entry);
        writeModuleTypes(entry);
      }
    },
  };
}
