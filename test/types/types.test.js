import { cpSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { countInstantiations, INSTANTIATION_BUDGET } from '../../bench/compiler.js';
import { root, runNode, SUCCESS, tool, useProject } from '../support/project.js';

const project = useProject();
const strictest = {
  target: 'ES2022',
  lib: ['ES2022'],
  types: [],
  strict: true,
  skipLibCheck: false,
  exactOptionalPropertyTypes: true,
};

it('holds against the source', async () => {
  expect(await runNode([tool('typescript/bin/tsc'), '-p', 'test/types'])).toEqual(SUCCESS);
});

describe.each(['module', 'commonjs'])('against the built declarations, as %s', (type) => {
  cpSync(join(root, 'test/types/cases'), join(project.folder, type), { recursive: true });
  project.write(`${type}/package.json`, { type });
  const emit = {
    module: 'NodeNext',
    esModuleInterop: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: `../${type}-out`,
  };
  project.write(`${type}/tsconfig.json`, { compilerOptions: { ...strictest, ...emit } });

  it.each(['typescript-5.4', 'typescript', 'typescript-latest'])('holds on %s', async (compiler) => {
    expect(await project.node(tool(`${compiler}/bin/tsc`), '-p', type)).toEqual(SUCCESS);
  });
});

it('keeps the cost to the compiler within its budget', () => {
  expect(countInstantiations()).toBeLessThan(INSTANTIATION_BUDGET);
});

it.each(['isOdd', 'isArray', 'isInRange', 'pwn.odd', 'isit.string', 'is.string', 'isx.date', 'arrayOf'])(
  'shows a meaning and an example on hovering over %s',
  (callee) => {
    const text = `import { ${callee.split('.')[0]} } from 'typekit';\n${callee}('string');`;
    const file = project.write('hover.ts', text);
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({
        module: ts.ModuleKind.NodeNext,
        lib: ['lib.es2022.d.ts'],
        types: [],
        strict: true,
      }),
      getScriptFileNames: () => [file],
      getScriptVersion: () => '1',
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path)),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
    const { documentation, tags } = service.getQuickInfoAtPosition(file, text.lastIndexOf('(') - 1);
    expect([ts.displayPartsToString(documentation), tags?.[0]?.name]).toEqual([
      expect.stringMatching(/^An? .+\.$/),
      'example',
    ]);
  },
);
