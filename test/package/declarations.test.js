import { describe, expect, it } from 'vitest';
import { ENTRIES } from '../../scripts/entries.js';
import { SUCCESS, tool, useProject } from '../support/project.js';

const project = useProject();
const PATHS = ENTRIES.flatMap(({ path }) => (path === 'typekit' ? [path] : [path, `${path}.js`]));

const usesEveryPath = `
  ${PATHS.map((path, index) => `import type * as entry${index} from '${path}';`).join('\n')}
  import isit from 'typekit/isit.js';
  import isx, { isEven } from 'typekit/isx.js';
  import { schema } from 'typekit/schema.js';
  declare const value: unknown;
  export const text: string = isit('string', value) ? value : isx.type(value);
  export const id: number = schema({ id: 'integer' }).assert(value).id;
  // @ts-expect-error -- it gives a boolean, where a path without types would give any
  export const wrong: string = isEven(2);`;

const exportsBrands = `
  import { isInteger, schema, type Check } from 'typekit';
  import { arrayOf } from 'typekit/schema';
  export const User = schema({ id: 'integer' });
  export const Names = arrayOf('string');
  export const narrow = (value: unknown) => (isInteger(value) ? value : undefined);
  export const takeCheck = (check: Check<{ id: number }>) => check;`;

const usesBrands = (other) => `
  import { isInteger, schema, type Check } from 'typekit';
  import { narrow, takeCheck, User } from '${other}';
  declare const value: unknown;
  export const check: Check<{ id: number }> = User;
  takeCheck(schema({ id: 'integer' }));
  export const Team = schema({ lead: User });
  let ours = isInteger(value) ? value : undefined;
  let theirs = narrow(value);
  [ours, theirs] = [theirs, ours];`;

function compile(compiler, folder, files, options) {
  for (const [name, text] of Object.entries(files)) project.write(`${folder}/${name}`, text);
  const compilerOptions = { target: 'ES2022', lib: ['ES2022'], types: [], strict: true, esModuleInterop: true };
  const emit = { declaration: true, emitDeclarationOnly: true, outDir: 'out' };
  const config = { files: Object.keys(files), compilerOptions: { ...compilerOptions, ...emit, ...options } };
  return project.node(tool(`${compiler}/bin/tsc`), '-p', project.write(`${folder}/tsconfig.json`, config));
}

describe.each(['typescript-5.4', 'typescript', 'typescript-latest'])('on %s', (compiler) => {
  it('types every path under import and require, with one brand for both', async () => {
    const files = {
      'paths.mts': usesEveryPath,
      'paths.cts': usesEveryPath,
      'brands.mts': exportsBrands,
      'brands.cts': exportsBrands,
      'user.mts': usesBrands('./brands.cjs'),
      'user.cts': `
        import { isInteger } from 'typekit';
        import type { narrow } from './brands.mjs' with { 'resolution-mode': 'import' };
        export const fits = (value: unknown): ReturnType<typeof narrow> => (isInteger(value) ? value : undefined);`,
    };
    expect(await compile(compiler, 'node', files, { module: 'NodeNext' })).toEqual(SUCCESS);
  });

  it('types every path for a bundler', async () => {
    const files = { 'paths.ts': usesEveryPath, 'brands.ts': exportsBrands };
    const options = { module: 'ESNext', moduleResolution: 'Bundler' };
    expect(await compile(compiler, 'bundler', files, options)).toEqual(SUCCESS);
  });
});

it('types every path under node10 resolution, which knows no `exports`', async () => {
  const files = { 'paths.ts': usesEveryPath, 'brands.ts': exportsBrands };
  const options = { module: 'CommonJS', moduleResolution: 'Node10' };
  expect(await compile('typescript-5.4', 'node10', files, options)).toEqual(SUCCESS);
});
