// If a compiler "cannot name" a type here, add that type to src/defaults/undecided-types.ts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ENTRIES } from '../../scripts/entries.js';
import { SUCCESS } from '../support/project.js';
import { COMPILERS, useTypedProject } from './compilers.js';
import { callsOf, writeHelpers } from './generic-helpers.js';

const project = useTypedProject();

/** For each import path, the generic functions that its declarations export. */
function findGenericFunctions() {
  const files = ENTRIES.map(({ name }) => join(project.folder, `node_modules/typekit/dist/types/${name}.d.ts`));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();

  const describeIfGeneric = (exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!symbol.valueDeclaration || exported.name.startsWith('_')) return [];
    const type = checker.getTypeOfSymbol(symbol);
    const signatures = type.getCallSignatures();
    const generic = signatures.find((signature) => signature.typeParameters);
    // `pwn` and `registry` only hold functions.
    if (!generic && !callsOf(symbol)?.some((call) => call.includes(`${symbol.name}.`))) return [];
    const isGuard = signatures.every((signature) => checker.getTypePredicateOfSignature(signature));
    return { exported: exported.name, name: symbol.name, isGuard, arity: generic?.minArgumentCount };
  };

  return ENTRIES.map(({ path }, index) => {
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index])));
    // A function may be exported under two names.
    const byName = new Map(exports.flatMap(describeIfGeneric).map((found) => [found.name, found]));
    return { path, functions: [...byName.values()] };
  }).filter(({ functions }) => functions.length > 0);
}

const EVERY_PATH = findGenericFunctions();

/** Each function from only the last path that offers it. The rest would take the older compilers many minutes. */
const ONE_PATH_EACH = EVERY_PATH.map(({ path, functions }, index) => {
  const later = EVERY_PATH.slice(index + 1).flatMap((entry) => entry.functions.map(({ name }) => name));
  return { path, functions: functions.filter(({ name }) => !later.includes(name)) };
});

it('has a helper for every generic function', () => {
  const functions = EVERY_PATH.flatMap((entry) => entry.functions);
  expect(functions.map(({ name }) => name)).toEqual(expect.arrayContaining(['arrayOf', 'isit', 'isArray', 'pwn']));
  expect(functions.filter((found) => !callsOf(found))).toEqual([]);
});

const BUNDLER = { module: 'ESNext', moduleResolution: 'Bundler' };

it.each([
  ['typescript-latest', 'NodeNext', 'mts', EVERY_PATH],
  ['typescript-latest', 'NodeNext', 'cts', EVERY_PATH],
  ['typescript-latest', 'Bundler', 'ts', EVERY_PATH],
  ['typescript', 'Node16', 'cts', ONE_PATH_EACH],
  ['typescript-5.4', 'Node16', 'mts', ONE_PATH_EACH],
  ['typescript-5.4', 'Bundler', 'ts', ONE_PATH_EACH],
])('emits declarations that compile: %s, %s, .%s', async (compiler, resolution, extension, paths) => {
  const options = resolution === 'Bundler' ? BUNDLER : { module: resolution };
  const names = paths.map(({ path }) => `${compiler}/${extension}/${path.replaceAll('/', '-')}`);
  const sources = names.map((name) => `${name}.${extension}`);
  paths.forEach(({ path, functions }, index) => project.write(sources[index], writeHelpers(path, functions)));
  expect(await project.compile(compiler, sources, { ...options, skipLibCheck: true })).toEqual(SUCCESS);

  const emitted = names.map((name) => `out/${name}.d.${extension}`);
  // The compiler cuts a recursive type short if it has no name for it, and says nothing.
  const isCutShort = (file) => readFileSync(join(project.folder, file), 'utf8').includes('/*elided*/');
  expect(emitted.filter(isCutShort)).toEqual([]);
  expect(await project.compile(compiler, emitted, { ...options, outDir: 'unused' })).toEqual(SUCCESS);
});

it.each(COMPILERS)('emits declarations that mean what the source does, on %s', async (compiler) => {
  project.copy('cases');
  project.copy('published');
  expect(await project.compile(compiler, ['published/library.ts'], { skipLibCheck: true })).toEqual(SUCCESS);
  const options = { skipLibCheck: true, outDir: 'unused' };
  expect(await project.compile(compiler, ['published/program.ts'], options)).toEqual(SUCCESS);
});
