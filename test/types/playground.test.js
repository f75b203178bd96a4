import { expect, it } from 'vitest';
import { runNode, SUCCESS, tool } from '../support/project.js';

it('type-checks the playground against the built package', async () => {
  expect(await runNode([tool('typescript/bin/tsc'), '-p', 'playground'])).toEqual(SUCCESS);
});
