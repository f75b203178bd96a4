import { join } from 'node:path';
import { build } from 'esbuild';
import { build as viteBuild, createServer } from 'vite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { tool, useProject } from '../support/project.js';

const project = useProject();

// A CommonJS dependency, and a program that asks whether the two share a registry and a CheckError.
project.write('node_modules/dependency/package.json', { name: 'dependency' });
project.write(
  'node_modules/dependency/index.js',
  `module.exports = { root: require('typekit'), isit: require('typekit/isit') };`,
);
project.write(
  'ask.js',
  `
  import { CheckError, createKit, define } from 'typekit';
  import dependency from 'dependency';
  const seven = (value) => value === 7;
  define('seven', seven);
  export const isOneRegistry = dependency.isit('seven', 7) && dependency.root.CheckError === CheckError;
  export const kitsAgree = [createKit, dependency.root.createKit].every((create) => create({ seven }).isit('seven', 7));`,
);
const main = project.write('main.js', `import { isOneRegistry } from './ask.js'; console.log(isOneRegistry);`);
const ONE_REGISTRY = { code: 0, output: 'true\n' };

it("has one registry in Jest's ESM mode with jsdom", async () => {
  project.write(
    'jsdom.test.js',
    `
    import { isOneRegistry } from './ask.js';
    test('one registry', () => expect([typeof document, isOneRegistry]).toEqual(['object', true]));`,
  );
  const config = JSON.stringify({ transform: {}, testEnvironment: tool('jest-environment-jsdom') });
  const { code, output } = await project.node(
    '--experimental-vm-modules',
    tool('jest/bin/jest.js'),
    '--config',
    config,
  );
  expect(code, output).toBe(0);
});

it("has one registry under Metro's conditions, which lack `module`", async () => {
  const outfile = join(project.folder, 'native.js');
  await build({ entryPoints: [main], outfile, bundle: true, platform: 'neutral', conditions: ['react-native'] });
  expect(await project.node(outfile)).toEqual(ONE_REGISTRY);
});

it.each([[['browser']], [['workerd', 'worker', 'browser']], [['module', 'module-sync', 'react-native', 'node']]])(
  'lets a bundler with the conditions %j drop what is not used',
  async (conditions) => {
    const stdin = { contents: `export { isString } from 'typekit';`, resolveDir: project.folder };
    const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false, conditions });
    // The predicate and its facts.
    expect(outputFiles[0].text.length).toBeLessThan(300);
  },
);

it.each([
  [['development'], false],
  [['development', 'module'], true],
])('lets a server bundle with the conditions %j drop what is not used: %s', async (conditions, isSmall) => {
  const stdin = { contents: `export { isString } from 'typekit';`, resolveDir: project.folder };
  const options = { bundle: true, minify: true, format: 'esm', platform: 'node', write: false };
  const { outputFiles } = await build({ stdin, conditions, ...options });
  expect(outputFiles[0].text.length < 300).toBe(isSmall);
});

describe('Vite SSR', () => {
  const config = { root: project.folder, configFile: false, logLevel: 'silent' };

  async function askInDevelopment(ssr) {
    const server = await createServer({ ...config, ssr, server: { middlewareMode: true, ws: false, watch: null } });
    onTestFinished(() => server.close());
    return server.ssrLoadModule('/ask.js');
  }

  it.each([
    ['everything is bundled', { noExternal: true }],
    ['typekit is external', { noExternal: true, external: ['typekit'] }],
    ['nothing is bundled', {}],
  ])('builds a server with one registry when %s', async (_, ssr) => {
    await viteBuild({ ...config, ssr, build: { ssr: main, outDir: 'server' } });
    expect(await project.node('server/main.js')).toEqual(ONE_REGISTRY);
  });

  it('has two registries when Vite loads typekit and Node loads its dependent, but kits agree', async () => {
    expect(await askInDevelopment({ noExternal: ['typekit'] })).toMatchObject({
      isOneRegistry: false,
      kitsAgree: true,
    });
  });

  it('has one registry when Node loads both', async () => {
    expect(await askInDevelopment({ external: ['typekit'] })).toMatchObject({ isOneRegistry: true });
  });
});
