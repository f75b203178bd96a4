import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ENTRIES } from '../../scripts/entries.js';
import { root, useProject } from '../support/project.js';

const project = useProject();
const dist = join(project.folder, 'node_modules/typekit/dist');

const foldersIn = (layer) =>
  readdirSync(join(root, 'src'), { recursive: true }).filter(
    (path) => new RegExp(`^${layer}/[^/.]+$`).test(path) && !path.endsWith('/shared'),
  );
const FACADES = foldersIn('facades');

/** The parts that most paths can do without. */
const OPTIONAL = [...FACADES, ...foldersIn('operations'), 'formats'];

/** The optional parts that a path may load. By default that is the one it is named after. */
const NEEDS = {
  typekit: FACADES,
  'typekit/kit': FACADES,
  'typekit/parse': ['operations/parse', 'formats'],
  'typekit/mini/parse': ['operations/parse', 'formats'],
  'typekit/json-schema': ['operations/json-schema', 'formats'],
};
const needsOf = (path) => NEEDS[path] ?? OPTIONAL.filter((part) => part.split('/').at(-1) === path.split('/')[1]);

/** The combinators, their lists, and the counter that makes a check compile itself. */
const COMBINATOR_FILES = 3;

async function filesLoadedBy(path) {
  const program = `import('${path}').then(() => console.log(JSON.stringify(Object.keys(require.cache))))`;
  const { output } = await project.node('--input-type=commonjs', '--eval', program);
  return JSON.parse(output).map((file) => file.replace(`${dist}/cjs/chunks/`, '').replace('.cjs', ''));
}

describe('in Node', () => {
  it.each(ENTRIES)('$path loads only what it needs, in few files', async ({ path }) => {
    const files = await filesLoadedBy(path);
    const needs = needsOf(path);
    expect(files.filter((file) => OPTIONAL.includes(file) && !needs.includes(file))).toEqual([]);
    expect(files.length, files.join(' ')).toBeLessThanOrEqual(
      8 + 2 * needs.length + (files.includes('combinators') ? COMBINATOR_FILES : 0),
    );
  });

  it('loads the compiler only once a check is hot', async () => {
    const program = `const check = require('typekit/schema').schema({ id: 'integer' });
      const isLoaded = () => Object.keys(require.cache).some((file) => file.endsWith('operations/compile.cjs'));
      const before = isLoaded();
      for (let id = 0; id < 10_000; id++) check({ id });
      console.log(before, isLoaded());`;
    expect(await project.node('--input-type=commonjs', '--eval', program)).toEqual({ code: 0, output: 'false true\n' });
  });

  it('has a file of its own for each facade, which the root loads', async () => {
    expect(FACADES).toHaveLength(5);
    expect(await filesLoadedBy('typekit')).toEqual(expect.arrayContaining(FACADES));
  });

  it.each([
    ['typekit/schema', false],
    ['typekit/kit', false],
    ['typekit/isit', true],
  ])('%s builds the whole catalog: %s', async (path, isBuilt) => {
    expect((await filesLoadedBy(path)).includes('catalog')).toBe(isBuilt);
  });

  it('loads no registry for bare predicates', async () => {
    expect(await filesLoadedBy('typekit/predicates')).toEqual(['entries/predicates', 'predicates']);
  });
});

it.each(['typekit', 'is', 'pwn'])('has no code generation in %s.min.js', (name) => {
  expect(readFileSync(join(dist, `browser/${name}.min.js`), 'utf8').match(/\b(eval|Function)\(.{0,40}/g)).toBeNull();
});
