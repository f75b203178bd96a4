import { expect, it } from 'vitest';
import { readText } from '../../../scripts/markdown.js';
import { usePlayground } from './site.js';
import { fiveTimes } from './user.js';

const { open } = await usePlayground();

const listed = (user) => user.page.locator('#catalog-words h3').allTextContents();

it("has the words and the meanings of the manual's page", async () => {
  const [, section] = readText('docs/catalog.md').split(/<!-- \/?catalog -->/);
  const rows = [...section.matchAll(/^\| `(.+?)` +\| `\w+` +\| (.+?) +\| /gm)];
  const user = await open();
  await user.press('Catalog');
  expect(rows.length).toBeGreaterThan(100);
  expect(await listed(user)).toEqual(rows.map(([, word]) => word));
  expect(await user.page.locator('.meaning').allTextContents()).toEqual(
    rows.map(([, , meaning]) => meaning.replaceAll('`', '').replaceAll('\\|', '|')),
  );
});

it('searches names and meanings, and tries a word', async () => {
  const user = await open();
  const query = user.page.getByRole('searchbox');
  await user.press('Catalog');
  await query.fill(' Integer ');
  expect((await listed(user))[0]).toBe('integer');
  await query.fill('(.*<b>');
  expect(await user.text('catalog-count')).toMatch(/^0 of \d+ words$/);
  await query.fill('included both');
  expect(await listed(user)).toContain('inRange(min, max)');
  await user.press('Try inRange');
  expect(await user.calls()).toContain("isit('inRange(1, 9)', 9)");
  expect(await user.answers()).toEqual(fiveTimes('true'));
});

it('completes a word in a string', async () => {
  const user = await open();
  await user.type('Schema', '');
  await user.page.keyboard.type("schema('multipleO");
  await user.page.getByRole('option', { name: /^multipleOf\(/ }).click();
  expect(await user.textIn('Schema')).toBe("schema('multipleOf')");
});
