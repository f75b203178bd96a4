import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { root } from '../support/project.js';
import { useChromium } from './chromium.js';
import { PORTABLE_SOURCE, VERIFIED } from './verify.js';

const POLICY = "default-src 'none'; script-src 'self'; frame-src 'self'";

/** Each runs on a page with that build, when its iframe has loaded. */
const CHECKS = {
  typekit: 'verify(typekit, { local: createSamples(), iframe: frames[0].createSamples() })',
  is: "[is('{a: 1}').object({ string: true }), is(new frames[0].Array()).array(), is(frames[0].document.body).htmlElement(), is(1).string()]",
  pwn: '[is.not.nil(0), is.map(new frames[0].Map()), is.numeral(" 0xFF "), is.date({})]',
};

const files = { '/frame': '<script src="/shared.js"></script>', '/shared.js': PORTABLE_SOURCE };
for (const [build, check] of Object.entries(CHECKS)) {
  files[`/${build}`] =
    `<script src="/${build}.js"></script><script src="/shared.js"></script><script src="/${build}-check.js"></script><iframe src="/frame"></iframe>`;
  files[`/${build}.js`] = readFileSync(join(root, `dist/browser/${build}.min.js`));
  files[`/${build}-check.js`] =
    `onload = () => { try { eval('1'); } catch { window.isEvalBlocked = true; } window.result = ${check}; };`;
}

const server = createServer(({ url }, response) => {
  const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
  response.writeHead(url in files ? 200 : 404, {
    'content-type': `${type}; charset=utf-8`,
    'content-security-policy': POLICY,
  });
  response.end(files[url]);
}).listen(0, '127.0.0.1');
await once(server, 'listening');

afterAll(() => void server.close());
const browser = await useChromium();

it.each([
  ['typekit', VERIFIED],
  ['is', [true, true, true, false]],
  ['pwn', [true, true, true, false]],
])('runs %s.min.js under a strict policy, with values from an iframe', async (build, result) => {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(`http://127.0.0.1:${server.address().port}/${build}`);
  expect({ errors, ...(await page.evaluate('({ isEvalBlocked, result: window.result })')) }).toEqual({
    errors: [],
    isEvalBlocked: true,
    result,
  });
});
