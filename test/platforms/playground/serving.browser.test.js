import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { root, run } from '../../support/project.js';
import { USERS_ENV } from './build.js';
import { OPENING_OUTPUT, usePlayground } from './site.js';
import { newUser } from './user.js';

const { address, browser, open } = await usePlayground();

/** Runs `npm run playground` until the test ends, and gives the addresses that it prints. */
async function startCommand() {
  // A process group of its own lets npm and the server be ended together.
  const command = spawn('npm', ['run', 'playground', '--', '--port', '0'], {
    cwd: root,
    env: USERS_ENV,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => command.exitCode === null && process.kill(-command.pid));
  let printed = '';
  for await (const chunk of command.stdout.iterator({ destroyOnReturn: false })) {
    printed += stripVTControlCharacters(String(chunk));
    if (/Local:.*\n/.test(printed)) return printed.match(/http:\S+/g);
  }
  throw new Error(`The playground did not start:\n${printed}`);
}

it('starts with one command, on the loopback address alone', async () => {
  const addresses = await startCommand();
  expect(addresses.map((url) => new URL(url).hostname)).toEqual(['127.0.0.1']);
  const user = await newUser(browser);
  await user.visit(addresses[0]);
  expect(await user.text('parsed')).toBe(OPENING_OUTPUT);
});

it('is not in the package, even once it is built', async () => {
  await startCommand();
  const { output } = await run('npm', ['pack', '--dry-run']);
  expect(output).toContain('dist/esm/index.js');
  expect(output).not.toContain('playground');
});

it('loads only its own files, and then needs no network', async () => {
  const user = await newUser(browser);
  const requests = [];
  user.page.on('request', (request) => requests.push(request.url()));
  await user.visit(address);
  await user.page.context().setOffline(true);
  for (const port of [1, 2]) await user.type('Sample as a query string', `HOST=a&PORT=${port}`);
  expect(await user.text('parsed')).toBe("{ HOST: 'a', PORT: 2, DEBUG: false }");
  expect(requests).toContain(address);
  expect(requests.filter((url) => !url.startsWith(address) && !url.startsWith('blob:'))).toEqual([]);
});

it("lets the user's code make no request, even to the page's own host", async () => {
  const user = await open();
  await user.parse(`refineAsync('number', () => fetch('${address}'))`, '1');
  expect(await user.text('parsed')).toContain('Failed to fetch');
});

it('takes nothing from the URL', async () => {
  const user = await newUser(browser);
  const fields = new URLSearchParams({ word: 'throw 1', schema: 'throw 2', example: 'form' });
  await user.visit(`${address}?${fields}#${fields}`);
  expect(await user.text('parsed')).toBe(OPENING_OUTPUT);
});
