import { describe, expect, it } from 'vitest';
import { TEXTS } from '../../examples/order-texts.js';
import { LATER, png, useOrderServer } from '../support/order-server.js';
import { useChromium } from './chromium.js';

const origin = await useOrderServer();
const browser = await useChromium();
// People's browsers have this cache, which Playwright turns off.
const cachingBrowser = await useChromium({ ignoreDefaultArgs: ['--disable-back-forward-cache'] });

const MARKUP = '"><img src=x onerror="window.ran = true"> & Zoë';
const upload = (buffer) => ({ name: '<b>cat.png', mimeType: 'image/png', buffer });
const input = (page, name) => page.locator(`[name="${name}"]`);

async function openForm({ from = browser, ...options } = {}) {
  const page = await from.newPage({ locale: 'en-GB', ...options });
  await page.goto(origin);
  return page;
}

let customers = 0;

async function fill(page, changes) {
  const values = {
    'customer.name': MARKUP,
    'customer.email': `customer${customers++}@example.com`,
    cakes: '2',
    'pickUp.date': LATER,
    'pickUp.time': '10:30',
    ...changes,
  };
  for (const [name, value] of Object.entries(values)) await input(page, name).fill(value);
  await page.locator('[value=lemon]').check();
  return page;
}

const filledForm = async (changes, options) => fill(await openForm(options), changes);

const submit = (page) => Promise.all([page.waitForEvent('load'), page.locator('button').click()]);

async function mistakesIn(page) {
  const entries = [];
  for (const alert of await page.locator('[role=alert]:has(div)').all())
    entries.push([(await alert.getAttribute('id')).replace('-mistakes', ''), await alert.innerText()]);
  return Object.fromEntries(entries);
}

const receiptIn = (page) => page.locator('dd').allInnerTexts();
const countOrders = async () => (await (await fetch(`${origin}/orders`)).json()).length;

describe('an order', () => {
  it('takes every kind of field, and shows what was typed as text', async () => {
    const page = await filledForm({ 'customer.email': 'ann@example.com' });
    await page.getByLabel('Vanilla').click();
    await page.getByLabel('Gift wrap').click();
    await page.getByLabel('Picture').setInputFiles(upload(png(1_000_000)));
    await submit(page);
    expect(await receiptIn(page)).toEqual([
      MARKUP,
      'ann@example.com',
      '2',
      'Vanilla, Lemon',
      LATER,
      '10:30',
      'Yes',
      '<b>cat.png',
    ]);
    expect(await page.locator('img, b').count()).toBe(0);
  });

  it('takes an unchecked box, one choice and no file', async () => {
    const page = await filledForm();
    await submit(page);
    expect((await receiptIn(page)).slice(3)).toEqual(['Lemon', LATER, '10:30', 'No', 'No']);
  });

  it('is placed once, after a double click and a reload', async () => {
    const [page, before] = [await filledForm(), await countOrders()];
    // The first click has reached the server, and the second comes before its answer.
    await page.locator('form').evaluate((form) => fetch(form.action, { method: 'POST', body: new FormData(form) }));
    await submit(page);
    await page.reload();
    expect(await page.locator('h1').innerText()).toBe('Thank you for your order');
    expect(await countOrders()).toBe(before + 1);
  });

  it('that does not exist is said not to, with a way to the form', async () => {
    const page = await openForm();
    await page.goto(`${origin}/thanks/none`);
    expect(await page.locator('h1').innerText()).toBe('There is no such order');
    await page.getByText('Place a new order').click();
    await expect.poll(() => page.title()).toBe('Order a cake');
  });
});

describe.each([
  ['with', cachingBrowser],
  ['without', browser],
])('after Back, %s the back/forward cache', (_name, from) => {
  const ANOTHER_DAY = LATER.replace(/04$/, '05');

  // A page from that cache fires no `load`, and Playwright loses track of it, so this speaks to Chromium itself.
  async function goBackAndSend(page, changes) {
    const session = await page.context().newCDPSession(page);
    const run = async (expression) => (await session.send('Runtime.evaluate', { expression })).result.value;
    // The page may be gone before its answer has arrived. What follows each call waits for the next page.
    const leaveBy = (expression) => run(expression).catch((error) => expect(error.message).toContain('navigated'));
    await leaveBy('history.back()');
    await expect.poll(() => run('document.readyState === "complete" && document.forms[0]?.cakes.value')).toBe('2');
    expect(await run('!!window.wasKept')).toBe(from === cachingBrowser);
    for (const [name, value] of Object.entries(changes)) await run(`document.forms[0]['${name}'].value = '${value}'`);
    await leaveBy('document.forms[0].requestSubmit()');
    await page.waitForURL(/repeat/);
  }

  it.each([
    ['another order', { cakes: '5', 'pickUp.date': ANOTHER_DAY }],
    ['a corrected address', { 'customer.email': 'corrected@example.com' }],
  ])('%s is told that the first order stands', async (_name, changes) => {
    const [page, before] = [await filledForm({}, { from }), await countOrders()];
    await page.evaluate('window.wasKept = true');
    await submit(page);
    const receipt = await receiptIn(page);
    expect(await page.getByRole('alert').count()).toBe(0);
    await goBackAndSend(page, changes);
    expect(await page.getByRole('alert').innerText()).toContain('nothing was changed or added');
    expect([await receiptIn(page), await countOrders()]).toEqual([receipt, before + 1]);

    await Promise.all([page.waitForEvent('load'), page.getByText('Place a new order').click()]);
    await fill(page, { 'customer.email': receipt[1], 'pickUp.date': ANOTHER_DAY });
    await submit(page);
    expect(await countOrders()).toBe(before + 2);
  });
});

describe('a mistake', () => {
  it("stands under its field in the browser's language, and what was typed stays", async () => {
    await submit(await filledForm({ 'customer.email': 'cem@example.com' }));
    const page = await filledForm({ 'customer.email': 'CEM@example.com', cakes: '21' }, { locale: 'de-DE' });
    await page.getByLabel('Geschenkverpackung').check();
    await submit(page);
    expect(await mistakesIn(page)).toEqual({
      'customer.email': 'Hat für diesen Tag schon eine Bestellung, die hier nicht geändert werden kann',
      cakes: 'Muss zwischen 1 und 20 liegen',
    });
    await expect.poll(() => page.locator(':focus').getAttribute('name')).toBe('customer.email');
    expect(await page.locator('img').count()).toBe(0);

    await page.getByLabel('E-Mail').fill('cem2@example.com');
    await page.getByLabel('Anzahl der Kuchen').fill('20');
    await submit(page);
    expect(await receiptIn(page)).toEqual([MARKUP, 'cem2@example.com', '20', 'Zitrone', LATER, '10:30', 'Ja', 'Nein']);
  });

  it('is shown for each field of an empty form, in English where the language is unknown', async () => {
    const page = await openForm({ locale: 'fi-FI' });
    await submit(page);
    const names = ['customer.name', 'customer.email', 'cakes', 'flavours', 'pickUp.date', 'pickUp.time'];
    expect(await mistakesIn(page)).toEqual(Object.fromEntries(names.map((name) => [name, 'Is required'])));
  });

  it('leaves an address that leads to the form', async () => {
    const page = await openForm();
    await submit(page);
    await page.goto(page.url());
    expect(await page.locator('h1').innerText()).toBe('Order a cake');
  });

  it.each([
    [LATER, '', { 'pickUp.time': 'Is required' }],
    ['2020-01-01', '10:30', { 'pickUp.date': 'Must be in the future' }],
    [new Date().toISOString().slice(0, 10), '00:00', { 'pickUp.time': 'Must be in the future' }],
  ])('in the pick-up at %s %s leaves the date', async (date, time, mistakes) => {
    const page = await filledForm({ 'pickUp.date': date, 'pickUp.time': time });
    await submit(page);
    expect([await mistakesIn(page), await input(page, 'pickUp.date').inputValue()]).toEqual([mistakes, date]);
  });

  it('that has no field stands at the top, and one in an item under its list', async () => {
    const page = await filledForm();
    for (const selector of ['[name=token]', '[value=lemon]'])
      await page.locator(selector).evaluate((element) => (element.value = 'x'));
    await submit(page);
    expect(await mistakesIn(page)).toEqual({
      '': expect.stringMatching(/^token: .*UUID/),
      flavours: expect.stringContaining('lemon'),
    });
    await expect.poll(() => page.locator(':focus').innerText()).toMatch(/^token/);
  });
});

describe('a picture', () => {
  const TOO_LARGE = 'Must be no larger than 1 MB';

  it.each([
    ['over the limit', png(1_000_001), TOO_LARGE],
    ['of 25 MB', png(25_000_000), TOO_LARGE],
    ['that is text', Buffer.from('Hello'), 'Must be a PNG or JPEG picture'],
    ['that is empty', Buffer.alloc(0), 'Must be a PNG or JPEG picture'],
  ])('%s is refused under its field, and what was typed stays', async (_name, buffer, picture) => {
    const page = await filledForm();
    await page.getByLabel('up to 1 MB').setInputFiles(upload(buffer));
    await submit(page);
    expect([await mistakesIn(page), await page.getByLabel('Name').inputValue()]).toEqual([{ picture }, MARKUP]);
  });

  it('of 25 MB is refused under its field without scripts too', async () => {
    const page = await filledForm({}, { javaScriptEnabled: false });
    await page.getByLabel('Picture').setInputFiles(upload(png(25_000_000)));
    await submit(page);
    expect(await mistakesIn(page)).toEqual({ picture: TOO_LARGE });
  });

  it('is asked for again in every later round', async () => {
    const page = await filledForm({ cakes: '' });
    const reminders = () => page.getByText('Choose the picture again').count();
    await submit(page);
    expect(await reminders()).toBe(0);
    await page.getByLabel('Picture').setInputFiles(upload(png(10)));
    await submit(page);
    await submit(page);
    expect(await reminders()).toBe(1);
  });
});

it.each(Object.keys(TEXTS))('fits a phone, and has all its words, in %s', async (locale) => {
  expect(Object.keys(TEXTS[locale])).toEqual(Object.keys(TEXTS.en));
  const page = await openForm({ locale, viewport: { width: 320, height: 640 }, isMobile: true });
  expect([await page.locator('html').getAttribute('lang'), await page.title()]).toEqual([locale, TEXTS[locale].title]);
  const boxes = await Promise.all((await page.locator('label, button').all()).map((target) => target.boundingBox()));
  expect(boxes).toHaveLength(11);
  expect(boxes.filter(({ x, width, height }) => x < 16 || x + width > 304 || height < 44)).toEqual([]);
});
