import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import express from 'express';
import { afterAll, expect } from 'vitest';
import { run, useProject } from '../../support/project.js';
import { useChromium } from '../chromium.js';
import { newUser } from './user.js';

/** The parser's output for the example that the page opens on. */
export const OPENING_OUTPUT = "{\n  HOST: 'localhost',\n  PORT: 8080,\n  DEBUG: false\n}";

/** This environment has no `NODE_ENV`, which vitest sets, and which would change what Vite builds. */
export const USERS_ENV = { ...process.env, NODE_ENV: undefined };

/** Builds the playground, and serves its files as a plain host would, from a sub-path, until the test file ends. */
export async function usePlayground() {
  const { folder } = useProject(mkdtempSync(join(tmpdir(), 'typekit-playground-')));
  const built = await run('npm', ['run', 'playground:build', '--', '--outDir', folder], { env: USERS_ENV });
  expect(built.code, built.output).toBe(0);

  const server = express().use('/some/sub-path', express.static(folder)).listen(0, '127.0.0.1');
  afterAll(() => void server.close());
  await once(server, 'listening');
  const address = `http://127.0.0.1:${server.address().port}/some/sub-path/`;
  const browser = await useChromium();

  async function open(options) {
    const user = await newUser(browser, options);
    await user.visit(address);
    return user;
  }

  return { address, browser, open };
}
