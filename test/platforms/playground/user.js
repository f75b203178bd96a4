import { expect, onTestFinished } from 'vitest';

export const fiveTimes = (answer) => Array(5).fill(answer);

/** What a user can do with the playground in `page`, and see there. Each action waits for its results. */
export function userOf(page) {
  const settled = () => page.locator('main[aria-busy=false]').waitFor();
  const editor = (name) => page.getByRole('textbox', { name, exact: true });
  const andSettle =
    (action) =>
    async (...args) => {
      await action(...args);
      await settled();
    };

  async function startTyping(name, text) {
    await editor(name).press('ControlOrMeta+a');
    await (text ? page.keyboard.insertText(text) : page.keyboard.press('Delete'));
    await expect.poll(() => textIn(name)).toBe(text);
  }

  const textIn = async (name) => (await editor(name).locator('.cm-line').allTextContents()).join('\n');
  const choose = andSettle((name) => page.getByRole('radio', { name }).check());
  const type = andSettle(startTyping);

  return {
    page,
    settled,
    editor,
    startTyping,
    type,
    textIn,
    choose,
    visit: andSettle((address) => page.goto(address)),
    reload: andSettle(() => page.reload()),
    select: andSettle((name, option) => page.getByRole('combobox', { name }).selectOption(option)),
    press: andSettle((name) => page.getByRole('button', { name, exact: true }).click()),
    async parse(schema, json) {
      await choose('JSON');
      await type('Schema', schema);
      await type('Sample as JSON', json);
    },
    text: (id) => page.locator(`#${id}`).textContent(),
    problems: () => page.locator('.problem:not(:empty)').allTextContents(),
    calls: () => page.locator('.calls code').allTextContents(),
    answers: () => page.locator('#styles .badge').allTextContents(),
    jsonSchema: async () => JSON.parse(await page.locator('#json-schema pre').textContent()),
    issues: () =>
      page.$$eval('.issues li', (items) => items.map(({ children: [path, text] }) => [path.innerText, text.innerText])),
  };
}

/** A new visitor, with empty storage. The test fails if the page itself throws. */
export async function newUser(browser, options) {
  const context = await browser.newContext({ viewport: { width: 1400, height: 800 }, ...options });
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  return userOf(page);
}
