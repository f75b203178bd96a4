// Bundles each import from the packed tarball, with esbuild and with Rollup, and holds it to its limits.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build, transform } from 'esbuild';
import { rollup } from 'rollup';
import { installPacked, root } from './install-packed.js';
import { replaceSection, table } from './markdown.js';
import { importsOf } from './modules.js';
import { IMPORTS } from './size-limits.js';

/** Each gives the minified code, and the bytes that each module has in it. */
const BUNDLERS = {
  async esbuild(entry) {
    const options = { bundle: true, minify: true, format: 'esm', write: false, metafile: true };
    const { outputFiles, metafile } = await build({ entryPoints: [entry], ...options });
    const { inputs } = Object.values(metafile.outputs)[0];
    return { code: outputFiles[0].text, modules: Object.entries(inputs).map(([id, use]) => [id, use.bytesInOutput]) };
  },
  async rollup(entry) {
    const bundle = await rollup({ input: entry, plugins: [nodeResolve()] });
    const [chunk] = (await bundle.generate({ format: 'esm' })).output;
    const { code } = await transform(chunk.code, { minify: true, format: 'esm' });
    return { code, modules: Object.entries(chunk.modules).map(([id, use]) => [id, use.renderedLength]) };
  },
};

/** The bytes of each of our modules that left any, by its path in `dist/esm`. */
function bytesByModule(modules) {
  const ours = modules.filter(([id, length]) => length > 0 && id.includes('dist/esm/'));
  return new Map(ours.map(([id, length]) => [id.split('dist/esm/')[1], length]));
}

function bytesByFolder(modules) {
  const bytes = {};
  for (const [path, length] of modules) {
    const [folder] = /^(predicates|facades|operations)\/[^/]+|[^/]+/.exec(path);
    bytes[folder] = (bytes[folder] ?? 0) + length;
  }
  return bytes;
}

/** The names that a module of the build imports, each with the module that it comes from. */
const builtImportsOf = (path) =>
  importsOf(`dist/esm/${path}`).map(({ original, from }) => ({
    name: original,
    from: posix.relative('dist/esm', from),
  }));

const CATALOG = ['registry/catalog-list.js', 'registry/catalog.js'];

/** The catalog's predicates in a bundle that were not given, and that nothing but the catalog's own lists imports. */
function unneededPredicates(modules, given) {
  const users = [...modules.keys()].filter((path) => !CATALOG.includes(path));
  const needed = new Set([...given, ...users.flatMap(builtImportsOf).map(({ name }) => name)]);
  return CATALOG.flatMap(builtImportsOf)
    .filter(({ name, from }) => from.startsWith('predicates/') && modules.has(from) && !needed.has(name))
    .map(({ name }) => name);
}

function strayParts(modules, { holds = [], lacks, given }) {
  // The compiler's empty stand-in is in every bundle that has a schema.
  const real = [...modules].filter(([path]) => !path.endsWith('hot/off.js'));
  const folders = Object.keys(bytesByFolder(real)).filter((folder) => /^(facades|operations)\//.test(folder));
  const allowed = holds.flatMap((folder) => [folder, posix.join(folder, '../shared')]);
  return [
    ...folders.filter((folder) => !allowed.includes(folder)),
    ...(lacks && real.some(([path]) => path.startsWith(lacks)) ? [lacks] : []),
    ...(given ? unneededPredicates(modules, given) : []),
  ];
}

const CEILINGS_FILE = join(root, 'scripts/size-ceilings.json');
const ceilings = JSON.parse(readFileSync(CEILINGS_FILE, 'utf8'));
const isAccepting = process.argv.includes('--accept');

/** A ceiling is about 5% above its size. One that is more than 10% above would let growth go unnoticed. */
const ceilingFor = (size) => Math.ceil((size * 1.05) / 10) * 10;
const fits = (size, ceiling) => size <= ceiling && ceiling <= ceilingFor(size * 1.05);

const folder = installPacked();
const entry = join(folder, 'entry.js');
const rows = [];
const problems = [];
try {
  for (const limits of IMPORTS) {
    const { names, from, label, use = `console.log(${names.replace(/[{}]|\* as/g, '')});` } = limits;
    const statement = `import ${names} from '${from}'`;
    writeFileSync(entry, `${statement};\n${use}\n`);
    const sizes = [];
    for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
      const result = await bundle(entry);
      const size = gzipSync(result.code, { level: 9 }).length;
      const modules = bytesByModule(result.modules);
      const strays = strayParts(modules, limits);
      if (strays.length > 0) problems.push(`${statement}: ${bundler} brings along ${strays.join(', ')}`);
      if (bundler === 'esbuild' && process.argv.includes('--breakdown')) console.log(statement, bytesByFolder(modules));
      sizes.push(size);
    }
    const name = label ?? `\`${statement}\``;
    const size = Math.max(...sizes);
    const ceiling = isAccepting && !fits(size, ceilings[name]) ? ceilingFor(size) : ceilings[name];
    if (!fits(size, ceiling)) problems.push(`${name}: ${size} bytes, with a ceiling of ${ceiling}`);
    rows.push({ cells: [name, ...sizes], ceiling });
  }
} finally {
  rmSync(folder, { recursive: true });
}

const header = ['import', ...Object.keys(BUNDLERS)];
const withCeilings = rows.map(({ cells, ceiling }) => [...cells, ceiling]);
console.log(table([...header, 'ceiling'], withCeilings));
if (process.argv.includes('--write')) {
  const sizesOnly = rows.map(({ cells }) => cells);
  await replaceSection('docs/performance.md', 'size', table(header, sizesOnly));
}
if (isAccepting) {
  const accepted = Object.fromEntries(rows.map(({ cells: [name], ceiling }) => [name, ceiling]));
  writeFileSync(CEILINGS_FILE, `${JSON.stringify(accepted, null, 2)}\n`);
}
for (const problem of problems) console.error(problem);
if (problems.length > 0) console.error('If a change of size is meant, run `npm run size -- --accept`, and commit why.');
process.exitCode = problems.length > 0 ? 1 : 0;
