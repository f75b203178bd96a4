import { once } from 'node:events';
import { createServer } from 'node:http';
import express from 'express';
import { afterAll, expect, it } from 'vitest';
import { readText } from '../../scripts/markdown.js';
import { useProject } from '../support/project.js';
import { useChromium } from './chromium.js';

const project = useProject();
const [importMap] = /<script type="importmap">[^]*?<\/script>/.exec(readText('docs/packaging.md'));
project.write('index.html', importMap);

const server = createServer(express().use(express.static(project.folder))).listen(0, '127.0.0.1');
await once(server, 'listening');

afterAll(() => void server.close());
const browser = await useChromium();

it("loads the ES modules with no bundler, through the manual's import map", async () => {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const answers = await page.evaluate(`(async () => {
    const [{ isit, schema }, { email }] = await Promise.all([import('typekit'), import('typekit/formats')]);
    return [isit('odd', 1), schema({ email })({ email: 'ada' })];
  })()`);
  expect(answers).toEqual([true, false]);
});
