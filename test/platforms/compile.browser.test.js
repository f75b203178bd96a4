import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, it, vi } from 'vitest';
import { root } from '../support/project.js';
import { useChromium } from './chromium.js';

const STRICT = "default-src 'none'; script-src 'self'";

/** Its last act is a violation of its own. Reports are filed in order, so that one shows that no other is to come. */
const scriptWith = (prepare) => `
  import { anyOf, arrayOf, lazy, oneOf } from '/dist/esm/entries/schema.js';
  import { compile } from '/dist/esm/entries/compile.js';
  const Tree = anyOf({ kind: oneOf('leaf'), size: 'integer' }, { kind: oneOf('fork'), parts: arrayOf(lazy(() => Tree)) });
  const check = ${prepare};
  const [good, bad] = [1, 1.5].map((size) => ({ kind: 'fork', parts: [{ kind: 'leaf', size }] }));
  const answers = [check(good), check(bad), check.issues(bad)[0].message];
  const violations = [];
  document.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    if (blockedURI === 'eval') violations.push(blockedURI);
    else window.result = { answers, isCompiled: check !== Tree, violations };
  });
  new Image().src = '/last';`;

const PAGES = {
  unused: { policy: STRICT, script: scriptWith('Tree') },
  forbidden: { policy: STRICT, script: scriptWith('compile(Tree)') },
  allowed: { policy: `${STRICT} 'unsafe-eval'`, script: scriptWith('compile(Tree)') },
};

const reports = { unused: [], forbidden: [], allowed: [] };

/** A browser reads no package.json, so this does what its `browser` condition says. */
function readModule(path) {
  const { imports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return readFileSync(join(root, path), 'utf8').replace('#compiler', imports['#compiler'].browser.default.slice(1));
}

const server = createServer(async (request, response) => {
  const [, route, name] = request.url.split('/');
  const send = (type, body, headers) => response.writeHead(200, { 'content-type': type, ...headers }).end(body);
  if (route === 'dist') return send('text/javascript', readModule(request.url));
  if (route === 'script') return send('text/javascript', PAGES[name].script);
  if (route === 'page') {
    const headers = { 'content-security-policy': `${PAGES[name].policy}; report-uri /report/${name}` };
    return send('text/html', `<script type="module" src="/script/${name}"></script>`, headers);
  }
  if (route === 'report') reports[name].push(JSON.parse(await text(request))['csp-report']['blocked-uri']);
  return response.writeHead(204).end();
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;

afterAll(() => void server.close());
const browser = await useChromium();

it.each([
  ['files no report if it only imports compile', 'unused', false, []],
  ['gets right answers from a compile that is forbidden', 'forbidden', false, ['eval']],
  ['gets generated code where that is allowed', 'allowed', true, []],
])('a page under a Content Security Policy %s', async (_, name, isCompiled, violations) => {
  const page = await browser.newPage();
  await page.goto(`${origin}/page/${name}`);
  const answers = [true, false, 'parts[0].size: expected integer, got number'];
  await vi.waitFor(
    async () => {
      expect(await page.evaluate('window.result')).toEqual({ answers, isCompiled, violations });
      expect(reports[name].toSorted()).toEqual([...violations, `${origin}/last`]);
    },
    { timeout: 60_000 },
  );
});
