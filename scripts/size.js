// Bundles each import from the packed tarball, with esbuild and with Rollup, and holds it to its budget.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build, transform } from 'esbuild';
import { rollup } from 'rollup';
import { installPacked } from './install-packed.js';
import { replaceSection, table } from './markdown.js';

/**
 * `budget` is in gzipped bytes. Where it is out of reach, `heldAt` is the size that was reached, which must not grow.
 * `facades` are the only ones that the bundle may hold.
 */
const IMPORTS = [
  { names: '{ isString }', from: 'typekit', budget: 100 },
  { names: '{ isString }', from: 'typekit/predicates', budget: 100 },
  { names: '{ isEven }', from: 'typekit/isx/number', budget: 200 },
  { names: '{ deepEqual }', from: 'typekit', budget: 2400 },
  ...[
    ['typeFilter', 'type-filter', 4500, 5350],
    ['isit', 'isit', 7500],
    ['is', 'is', 7500, 8350],
    ['pwn', 'pwn', 7500],
    ['isx', 'isx', 9000],
  ].flatMap(([name, facade, budget, heldAt]) => [
    { names: `{ ${name} }`, from: 'typekit', budget, heldAt, facades: [facade] },
    { names: name, from: `typekit/${facade}`, budget, heldAt, facades: [facade] },
  ]),
  { names: '{ schema, arrayOf, optional }', from: 'typekit', budget: 6500 },
  {
    names: '* as everything',
    from: 'typekit',
    budget: 14000,
    heldAt: 17000,
    facades: ['type-filter', 'isit', 'is', 'pwn', 'isx'],
  },
];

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

/** Minified bytes by the folder in `src`. */
function breakdown(modules) {
  const bytes = {};
  for (const [id, length] of modules.filter(([, length]) => length > 0)) {
    const folder = /dist\/esm\/((?:predicates|facades)\/[^/]+|[^/]+)/.exec(id)?.[1] ?? 'entry';
    bytes[folder] = (bytes[folder] ?? 0) + length;
  }
  return bytes;
}

const folder = installPacked();
const entry = join(folder, 'entry.js');
const rows = [];
const problems = [];
try {
  for (const { names, from, budget, heldAt, facades = [] } of IMPORTS) {
    const statement = `import ${names} from '${from}'`;
    writeFileSync(entry, `${statement};\nconsole.log(${names.replace(/[{}]|\* as/g, '')});\n`);
    const limit = heldAt ?? budget;
    const row = { import: `\`${statement}\``, budget, 'held at': heldAt ?? '' };
    for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
      const { code, modules } = await bundle(entry);
      const bytes = breakdown(modules);
      row[bundler] = gzipSync(code, { level: 9 }).length;
      if (row[bundler] > limit) problems.push(`${statement}: ${row[bundler]} bytes with ${bundler}, over ${limit}`);
      for (const part of Object.keys(bytes)) {
        const isStray = part.startsWith('facades/') && !facades.includes(part.slice('facades/'.length));
        if (isStray) problems.push(`${statement}: ${bundler} brings ${part} along`);
      }
      if (bundler === 'esbuild' && process.argv.includes('--breakdown')) console.log(statement, bytes);
    }
    rows.push(row);
  }
} finally {
  rmSync(folder, { recursive: true });
}
const report = table(Object.keys(rows[0]), rows.map(Object.values));
console.log(report);
if (process.argv.includes('--write')) await replaceSection('docs/performance.md', 'size', report);
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
