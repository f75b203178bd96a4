import { expect, it } from 'vitest';
import { runNode } from '../support/project.js';

it('prints every problem with the environment at once', async () => {
  const check = (env) => runNode(['examples/check-env.js'], { env });
  expect(await check({ PORT: '8080', DATABASE_URL: 'postgres://localhost/shop', API_KEY: '0123456789abcdef' })).toEqual(
    { code: 0, output: 'Ready to listen on port 8080\n' },
  );
  const { code, output } = await check({ PORT: '70000', API_KEY: 'hunter2', LOG_LEVEL: 'loud' });
  expect([code, ...output.trim().split('\n')]).toEqual([
    1,
    'PORT: expected a port from 1 to 65535',
    'DATABASE_URL: expected urlString, got undefined',
    'API_KEY: expected lengthInRange(16, 64), got string',
    'LOG_LEVEL: expected "debug" | "info" | "error", got string',
  ]);
});
