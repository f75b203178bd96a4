import { cpSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root, tool, useProject } from '../support/project.js';

export const COMPILERS = ['typescript-5.4', 'typescript', 'typescript-latest'];

const STRICTEST = {
  target: 'ES2022',
  lib: ['ES2022'],
  types: [],
  strict: true,
  skipLibCheck: false,
  exactOptionalPropertyTypes: true,
  module: 'NodeNext',
  esModuleInterop: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: '.',
  outDir: 'out',
};

/** A user's project with the packed library, in which programs are compiled and edited. */
export function useTypedProject() {
  const project = useProject();
  return {
    ...project,
    /** Copies a folder of `test/types` into the project. */
    copy: (folder, to = folder) =>
      cpSync(join(root, 'test/types', folder), join(project.folder, to), { recursive: true }),
    /** Compiles the given files and folders as one program, and emits its declarations. */
    compile(compiler, include, options = {}) {
      project.write('tsconfig.json', { compilerOptions: { ...STRICTEST, ...options }, include });
      return project.node(tool(`${compiler}/bin/tsc`), '-p', '.');
    },
    /** A language service, and a function that sets the text of its one file. */
    createEditor() {
      const file = join(project.folder, 'edited.ts');
      const { options } = ts.convertCompilerOptionsFromJson(STRICTEST, project.folder);
      let text = '';
      const service = ts.createLanguageService({
        ...ts.sys,
        useCaseSensitiveFileNames: () => true,
        getCompilationSettings: () => options,
        getScriptFileNames: () => [file],
        getScriptVersion: (path) => (path === file ? text : ''),
        getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(path === file ? text : ts.sys.readFile(path)),
        getDefaultLibFileName: ts.getDefaultLibFilePath,
      });
      return { service, file, type: (next) => (text = next) };
    },
  };
}
