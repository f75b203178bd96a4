import { cpSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

function write(path, text) {
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`);
}

function specifier(fromFile, toFile) {
  return JSON.stringify(posix.relative(posix.dirname(fromFile), toFile).replace(/^(?!\.)/, './'));
}

function namedExports(chunk) {
  return chunk.exports.filter((name) => name !== 'default');
}

/**
 * As in the originals, `require` gives the default export itself, with the named exports as its members.
 * `#build` is the CommonJS build, except in a bundler: there it is the ESM build, which `import` loads too.
 */
function writeCommonJsWrapper(chunk, hasDefault) {
  const members = namedExports(chunk).map((name) => `module.exports.${name} ??= entry.${name};`);
  const exports = hasDefault ? ['module.exports = entry.default;', ...members] : ['module.exports = entry;'];
  write(`dist/cjs/${chunk.name}.cjs`, [`const entry = require('#build/${chunk.name}');`, ...exports].join('\n'));
}

/** Under Node, `import` loads the CommonJS build, so that a process has one registry. */
function writeNodeWrapper(chunk, hasDefault) {
  const file = `dist/node/${chunk.name}.js`;
  const names = namedExports(chunk);
  const lines = [
    `import entry from ${specifier(file, `dist/cjs/${chunk.name}.cjs`)};`,
    names.length > 0 && `export const { ${names.join(', ')} } = entry;`,
    hasDefault && 'export default entry;',
  ];
  write(file, lines.filter(Boolean).join('\n'));
}

function writeCommonJsTypes(chunk, hasDefault) {
  const file = `dist/cjs/${chunk.name}.d.cts`;
  const source = specifier(file, `dist/cjs/types/${chunk.name}.js`);
  const members = namedExports(chunk).length > 0 ? " & Omit<typeof entry, 'default' | keyof typeof entry.default>" : '';
  const lines = hasDefault
    ? [`import entry = require(${source});`, `declare const main: typeof entry.default${members};`, 'export = main;']
    : [`export * from ${source};`];
  write(file, lines.join('\n'));
}

/** A Rollup plugin for the CommonJS build. It writes the thin files that `exports` in package.json points to. */
export function entryFiles() {
  return {
    name: 'entry-files',
    writeBundle(_, bundle) {
      const isDeclarationOrFolder = (path) => path.endsWith('.d.ts') || statSync(path).isDirectory();
      cpSync('dist/esm', 'dist/cjs/types', { recursive: true, filter: isDeclarationOrFolder });
      write('dist/cjs/types/package.json', '{ "type": "commonjs" }');
      for (const chunk of Object.values(bundle).filter((file) => file.isEntry)) {
        for (const writeFile of [writeCommonJsWrapper, writeNodeWrapper, writeCommonJsTypes]) {
          writeFile(chunk, chunk.exports.includes('default'));
        }
      }
    },
  };
}
