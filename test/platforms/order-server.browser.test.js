import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { root, tool, useProject } from '../support/project.js';
import { useChromium } from './chromium.js';

// The app runs as a user's would: on the packed tarball, beside its other dependencies.
const { folder } = useProject();
cpSync(join(root, 'examples'), folder, { recursive: true });
for (const name of ['hono', '@hono', 'hono-openapi']) symlinkSync(tool(name), join(folder, 'node_modules', name));

const server = spawn(process.execPath, ['order-server.js'], {
  cwd: folder,
  env: { PORT: '0' },
  stdio: ['ignore', 'pipe', 'inherit'],
});
afterAll(() => server.kill());
const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
const { origin } = new URL(String(printed).trim());
const browser = await useChromium();

const MARKUP = '"><img src=x onerror="window.ran = true"> & Zoë';
const picture = (size) => ({ name: '<b>cat.png', mimeType: 'image/png', buffer: Buffer.alloc(size) });

async function openForm(locale) {
  const page = await browser.newPage({ locale });
  await page.goto(origin);
  return page;
}

async function fillIn(page, address) {
  await page.getByLabel('Name').fill(MARKUP);
  await page.getByLabel('Email').fill(address);
  await page.getByLabel('Cakes').fill('2');
  await page.getByLabel('Flavours').selectOption(['lemon']);
  await page.getByLabel('Pick up at').fill('2027-03-04T10:30');
}

async function submit(page) {
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Order' }).click()]);
}

const mistakesIn = (page) =>
  page.$$eval('[role=alert]', (alerts) =>
    Object.fromEntries(
      alerts.filter((alert) => alert.innerText).map((alert) => [alert.id.replace('-mistakes', ''), alert.innerText]),
    ),
  );

it('takes an order with every kind of field, and shows what was typed as text', async () => {
  const page = await openForm('en-GB');
  await fillIn(page, 'ann@example.com');
  await page.getByLabel('Flavours').selectOption(['vanilla', 'lemon']);
  await page.getByLabel('Gift wrap').check();
  await page.getByLabel('Picture').setInputFiles(picture(3));
  await submit(page);
  expect(await page.locator('h1').innerText()).toBe(`Thank you, ${MARKUP}`);
  expect(await page.locator('li').allInnerTexts()).toEqual([
    'Cakes: 2',
    'Flavours: vanilla, lemon',
    'Pick up at: 2027-03-04 10:30',
    'Gift wrap: yes',
    'Picture: <b>cat.png, 3 bytes',
  ]);
  expect(await page.locator('img, b').count()).toBe(0);
});

it('reads an unchecked box, one choice and no file', async () => {
  const page = await openForm('en-US');
  await fillIn(page, 'bob@example.com');
  await submit(page);
  expect(await page.locator('li').allInnerTexts()).toEqual(
    expect.arrayContaining(['Flavours: lemon', 'Gift wrap: no', 'Picture: none']),
  );
});

it("puts every mistake under its field in the browser's language, and keeps what was typed", async () => {
  const first = await openForm('de-DE');
  await fillIn(first, 'cem@example.com');
  await submit(first);

  const page = await openForm('de-DE');
  await fillIn(page, 'CEM@example.com');
  await page.getByLabel('Cakes').fill('21');
  await page.getByLabel('Gift wrap').check();
  await page.getByLabel('Picture').setInputFiles(picture(1_000_001));
  await submit(page);
  expect(await mistakesIn(page)).toEqual({
    'customer.email': 'Ist bereits vergeben',
    cakes: 'Muss zwischen 1 und 20 liegen',
    picture: 'Darf höchstens 1000000 sein',
  });
  expect(await page.getByLabel('Name').inputValue()).toBe(MARKUP);
  expect(await page.locator('img').count()).toBe(0);

  await page.getByLabel('Email').fill('cem2@example.com');
  await page.getByLabel('Cakes').fill('20');
  await submit(page);
  expect(await page.locator('li').allInnerTexts()).toEqual(
    expect.arrayContaining(['Cakes: 20', 'Flavours: lemon', 'Gift wrap: yes']),
  );
});

it('asks for each field of an empty form, in English where it lacks the language', async () => {
  const page = await openForm('fi-FI');
  await submit(page);
  const names = ['customer.name', 'customer.email', 'cakes', 'flavours', 'pickUpAt'];
  expect(await mistakesIn(page)).toEqual(Object.fromEntries(names.map((name) => [name, 'Is required'])));
});

it('lists bookings without their customers, and describes both routes', async () => {
  const page = await openForm('en');
  await fillIn(page, 'dee@example.com');
  await submit(page);
  const get = async (path) => (await fetch(origin + path)).json();
  expect((await get('/orders')).at(-1)).toEqual({
    cakes: 2,
    flavours: ['lemon'],
    pickUpAt: '2027-03-04T10:30',
    giftWrap: false,
  });

  const { paths, components } = await get('/openapi.json');
  const { properties } = paths['/orders'].post.requestBody.content['multipart/form-data'].schema;
  expect(properties.picture).toEqual({ type: 'string', format: 'binary' });
  expect(properties.customer.properties.email).toMatchObject({ format: 'email' });
  expect(paths['/orders'].get.responses[200].content['application/json'].schema.items).toEqual({
    $ref: '#/components/schemas/Booking',
  });
  expect(components.schemas.Booking.required).toEqual(['cakes', 'flavours', 'pickUpAt', 'giftWrap']);
});
