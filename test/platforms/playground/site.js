import { once } from 'node:events';
import express from 'express';
import { afterAll, inject } from 'vitest';
import { useChromium } from '../chromium.js';
import { newUser } from './user.js';

/** The parser's output for the example that the page opens on. */
export const OPENING_OUTPUT = "{\n  HOST: 'localhost',\n  PORT: 8080,\n  DEBUG: false\n}";

/** Serves the built playground as a plain host would, from a sub-path, until the test file ends. */
export async function usePlayground() {
  const folder = inject('playgroundFolder');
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
