import { build } from 'esbuild';
import * as formats from 'typekit/formats';
import { expect, it } from 'vitest';
import { useProject } from '../support/project.js';

const project = useProject();

it.each(Object.keys(formats))('a bundle with %s holds the code for checks only if that is one', async (name) => {
  const stdin = { contents: `export { ${name} } from 'typekit/formats';`, resolveDir: project.folder };
  const { metafile } = await build({ stdin, bundle: true, format: 'esm', write: false, metafile: true });
  const [{ inputs }] = Object.values(metafile.outputs);
  const rules = Object.entries(inputs).filter(([path, { bytesInOutput }]) => path.includes('/rules/') && bytesInOutput);
  expect(rules.length > 0).toBe('issues' in formats[name]);
});
