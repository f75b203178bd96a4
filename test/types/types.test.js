import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { countInstantiations, TYPED_PROGRAMS } from '../../bench/compiler.js';
import { root, SUCCESS, tool } from '../support/project.js';
import { COMPILERS, useTypedProject } from './compilers.js';

const project = useTypedProject();
const FORMATS = ['module', 'commonjs'];

for (const folder of ['cases', 'both-formats', 'strict', 'peers']) project.copy(folder);
project.copy('cases', 'commonjs');
project.write('commonjs/package.json', { type: 'commonjs' });
for (const peer of ['arktype', 'valibot', 'zod']) symlinkSync(tool(peer), join(project.folder, 'node_modules', peer));

describe.each(COMPILERS)('on %s', (compiler) => {
  it('holds for ESM and CommonJS files in one program', async () => {
    expect(await project.compile(compiler, ['cases', 'commonjs', 'both-formats'])).toEqual(SUCCESS);
  });

  it('holds under strictWords', async () => {
    expect(await project.compile(compiler, ['strict'], { skipLibCheck: true })).toEqual(SUCCESS);
  });

  it("holds for other libraries' schemas", async () => {
    expect(await project.compile(compiler, ['peers'], { skipLibCheck: true })).toEqual(SUCCESS);
  });
});

it.each(COMPILERS)("knows on %s what a second copy's checks accept and give", async (compiler) => {
  // The compiler takes two copies of one version for the same package.
  const copy = 'copies/node_modules/second';
  cpSync(join(project.folder, 'node_modules/typekit'), join(project.folder, copy), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  project.write(`${copy}/package.json`, { ...manifest, version: '9.0.0' });
  project.copy('copies');
  expect(await project.compile(compiler, ['copies/program.ts'], { skipLibCheck: true })).toEqual(SUCCESS);
});

/** For each import path, a program that imports nothing else and exports what it gets there. */
const EXPORTERS = {
  compile: "import { compile } from '$'; export const quick = [compile];",
  formats: "import { email } from '$'; export const checks = [email, email['~standard']] as const;",
  is: "import is from '$'; export const values = [is, is(1), is.curry.inRange(1, 9)] as const;",
  isit: "import isit from '$'; export const values = [isit, isit('string'), isit.curry.odd()] as const;",
  'isit/x': "import extend from '$'; export const values = [extend(), extend({ one: (x) => x === 1 })] as const;",
  isx: "import isx from '$'; export const values = [isx, isx(1), isx.match(1, {}), isx.curry.odd()] as const;",
  'json-schema': "import * as json from '$'; export const values = { ...json };",
  kit: `import * as kit from '$';
    export const words = kit.createWords({ one: (x) => x === 1 });
    export const values = { ...kit.createSchemas(words), isit: kit.createIsit(words), is: kit.createIs(words)(1) };
    export const check = values.schema({ n: values.transform('one', String) });`,
  locales: "import * as locales from '$'; export const values = { ...locales };",
  mini: `import { curry, schema, word } from '$';
    export const above = word('above', (n, bound: number) => n > bound, { type: 'number' });
    export const values = [schema, above, schema({ n: curry(above, 1) })] as const;`,
  parse: "import { parser } from '$'; export const values = [parser];",
  parts: `import { mapParts, partsOf } from '$';
    export const values = [partsOf, mapParts] as const;
    export const both = (check: Parameters<typeof partsOf>[0]) => [partsOf(check), mapParts(check, (inner) => inner)];`,
  predicates: "import { isOdd } from '$'; export const odd = [1].filter(isOdd);",
  pwn: "import pwn from '$'; export const values = [pwn, pwn.curry.odd()] as const;",
  schema: `import { schema, type Check } from '$';
    export const values = [schema, schema('string')['~standard'], <T,>(data: Check<T>) => schema({ data })] as const;`,
  'type-filter': "import filter from '$'; export const values = [filter, filter.matcher({ nil: () => 0 })] as const;",
};

describe('declarations of a program that knows one import path', () => {
  const write = (path) =>
    FORMATS.map((format) => {
      const file = `exporters/${path}.${format === 'module' ? 'mts' : 'cts'}`;
      project.write(file, EXPORTERS[path].replace('$', `typekit/${path}`));
      return file;
    });

  it('are tested for every main path', () => {
    const paths = readdirSync(join(root, 'src/entries')).filter((file) => file.endsWith('.ts'));
    expect(Object.keys(EXPORTERS)).toEqual(expect.arrayContaining(paths.map((file) => file.slice(0, -'.ts'.length))));
  });

  it.each(Object.keys(EXPORTERS))('are emitted for typekit/%s', async (path) => {
    for (const file of write(path)) {
      expect(await project.compile('typescript-latest', [file], { skipLibCheck: true })).toEqual(SUCCESS);
    }
  });

  // One run for each path would take these compilers minutes.
  it.each(COMPILERS.slice(0, -1))('are emitted by %s, for all paths but the root', async (compiler) => {
    const files = Object.keys(EXPORTERS).flatMap(write);
    expect(await project.compile(compiler, files, { skipLibCheck: true })).toEqual(SUCCESS);
  });
});

it.each(TYPED_PROGRAMS)('keeps the cost to the compiler within its budget, for $name', ({ source, budget }) => {
  expect(countInstantiations(source)).toBeLessThan(budget);
});
