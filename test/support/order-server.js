import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { root, tool, useProject } from './project.js';

/** Runs the example as a user would: on the packed tarball, beside its other dependencies. It gives the origin. */
export async function useOrderServer() {
  const { folder } = useProject();
  cpSync(join(root, 'examples'), folder, { recursive: true });
  for (const name of ['hono', '@hono', 'hono-openapi']) symlinkSync(tool(name), join(folder, 'node_modules', name));

  const server = spawn(process.execPath, ['order-server.js'], {
    cwd: folder,
    env: { PORT: '0', TZ: 'UTC' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  afterAll(() => server.kill());
  const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  return new URL(String(printed).trim()).origin;
}

/** A day that stays in the future. */
export const LATER = `${new Date().getFullYear() + 2}-03-04`;

/** A file of this size that begins as a PNG does. */
export const png = (size) => Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex')], size);
