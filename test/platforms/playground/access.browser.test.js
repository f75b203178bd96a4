import { expect, it } from 'vitest';
import { usePlayground } from './site.js';

const { open } = await usePlayground();

it('lets Tab pass through every control, each of which has a name', async () => {
  const { page } = await open();
  const stops = [];
  while (stops.length < 14) {
    await page.keyboard.press('Tab');
    const [, stop] = /^- (\w+ ".+?")/.exec(await page.locator(':focus').ariaSnapshot()) ?? [];
    stops.push(stop);
  }
  expect(stops).toEqual([
    'radio "Settings"',
    'button "Catalog"',
    'textbox "Word"',
    'combobox "Word to call"',
    'textbox "Value and parameters"',
    'group "Calls and answers"',
    'textbox "Schema"',
    'combobox "Side of the parser"',
    'combobox "Dialect of JSON Schema"',
    'group "Written schema"',
    'radio "Query string"',
    'textbox "Sample as a query string"',
    'combobox "Language of the issues"',
    'group "Output or issues"',
  ]);
});

it('opens, searches and closes the catalog by keyboard', async () => {
  const { page } = await open();
  await page.getByRole('button', { name: 'Catalog' }).press('Enter');
  await page.keyboard.type('weakref');
  expect(await page.locator('#catalog-words h3').allTextContents()).toEqual(['weakRef']);
  await page.keyboard.press('Escape');
  expect(await page.locator(':focus').textContent()).toBe('Catalog');
});

it('fits a phone, even with long text', async () => {
  const user = await open({ viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true });
  const long = 'x'.repeat(200);
  await user.type('Value and parameters', `'${long}'`);
  await user.parse(`schema({ ${long}: 'string' })`, '{}');
  // Code scrolls sideways within its own box.
  const sticksOut = (elements) =>
    elements.filter((one) => one.getBoundingClientRect().right > 320).map((one) => one.outerHTML.slice(0, 80));
  expect(await user.page.$$eval('body *:not(pre *, .cm-scroller *)', sticksOut)).toEqual([]);
  await user.press('Catalog');
  expect(await user.page.$$eval('dialog *', sticksOut)).toEqual([]);
});

it.each([
  ['light', true],
  ['dark', false],
])('follows the %s scheme', async (colorScheme, hasDarkText) => {
  const { page } = await open({ colorScheme });
  const isDark = (selector, property) =>
    page.$eval(selector, (one, name) => globalThis.getComputedStyle(one)[name].match(/\d+/)[0] < 128, property);
  expect(await isDark('.card', 'backgroundColor')).toBe(!hasDarkText);
  expect(await isDark('.cm-content', 'color')).toBe(hasDarkText);
  expect(await isDark('.cm-content', 'caretColor')).toBe(hasDarkText);
});
