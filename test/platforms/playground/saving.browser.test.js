import { expect, it } from 'vitest';
import { OPENING_OUTPUT, usePlayground } from './site.js';
import { newUser, userOf } from './user.js';

const { address, browser, open } = await usePlayground();

const MINE = "schema({ HOST: 'string' })";

it('keeps an edit with its example, and marks that as edited', async () => {
  const user = await open();
  await user.type('Schema', MINE);
  await user.choose('Form');
  await user.reload();
  expect(await user.textIn('Schema')).toContain('SignUp');
  await user.choose('Settings edited');
  expect(await user.textIn('Schema')).toBe(MINE);
});

it('resets an example, and brings the edit back', async () => {
  const user = await open();
  await user.type('Schema', MINE);
  await user.press('Reset');
  expect(await user.text('parsed')).toBe(OPENING_OUTPUT);
  await user.press('Undo reset');
  await user.reload();
  expect(await user.textIn('Schema')).toBe(MINE);
});

it('hands an edit to a second tab, which would otherwise overwrite it', async () => {
  const first = await open();
  const second = userOf(await first.page.context().newPage());
  await second.visit(address);
  await first.type('Schema', MINE);
  await expect.poll(() => second.textIn('Schema')).toBe(MINE);
});

it.each([
  ['{ not JSON', OPENING_OUTPUT],
  ['null', OPENING_OUTPUT],
  ['{ "word": 7, "format": "xml", "language": "xx", "query": "HOST=a" }', "{ HOST: 'a', PORT: 3000, DEBUG: false }"],
])('takes what it can from the damaged storage %s', async (stored, output) => {
  const user = await newUser(browser);
  await user.page.addInitScript((text) => {
    for (const key of ['example', 'settings', 'draft:settings'])
      localStorage.setItem(`typekit-playground:${key}`, text);
  }, stored);
  await user.visit(address);
  expect(await user.text('parsed')).toBe(output);
});

it.each(
  Object.entries({
    full() {
      for (let size = 2 ** 23, key = 0; size >= 1; key++) {
        try {
          localStorage.setItem(key, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    },
    off() {
      Object.defineProperty(globalThis, 'localStorage', {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    },
  }).map(([state, script]) => [state, `(function ${script})()`]),
)('keeps edits while the page is open, with a warning, if the storage is %s', async (_, script) => {
  const user = await newUser(browser);
  await user.page.addInitScript(script);
  await user.visit(address);
  await user.type('Schema', MINE);
  await user.choose('Form');
  await user.choose('Settings');
  expect(await user.text('parsed')).toBe("{ HOST: 'localhost' }");
  expect(await user.text('notice')).toMatch(/^Your edits cannot be saved/);
});
