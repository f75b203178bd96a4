import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import { root, runNode, tool } from '../support/project.js';

it("checks this project's package.json, and fails another's", async () => {
  const ours = await runNode(['examples/check-package.js']);
  expect([ours.code, ours.output.match(/^ok /gm).length]).toEqual([0, 5]);
  const theirs = await runNode(['examples/check-package.js', tool('vitest/package.json')]);
  expect([theirs.code, theirs.output]).toEqual([1, expect.stringContaining('FAILED isx')]);
});

it('guards an HTTP endpoint', async () => {
  const server = spawn(process.execPath, ['examples/order-server.js'], {
    cwd: root,
    env: { PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => server.kill());
  const url = String(await once(server.stdout, 'data')).trim();
  const post = async (body) => {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    return [response.status, await response.json()];
  };
  expect(
    await post({
      items: [
        { sku: 'AB-1234', count: 2 },
        { sku: 'CD-0001', count: 1 },
      ],
    }),
  ).toEqual([201, { units: 3 }]);
  expect(await post({ items: [{ sku: 'ab', count: 1 }], free: true })).toEqual([
    400,
    {
      problems: ['items[0].sku: expected a SKU such as AB-1234, got string', 'free: expected no such key, got boolean'],
    },
  ]);
});
