import { expect, it } from 'vitest';
import { usePlayground } from './site.js';
import { fiveTimes } from './user.js';

const { open } = await usePlayground();

it('opens on a working example', async () => {
  const user = await open();
  expect(await user.calls()).toEqual([
    "isit('port', 8080)",
    'is(8080).port()',
    'isx.port(8080)',
    'pwn.port(8080)',
    'typeFilter(8080, {\n  port: () => true,\n  other: () => false,\n})',
  ]);
  expect(await user.answers()).toEqual(fiveTimes('true'));
  expect(await user.text('verdict')).toBe('valid');
  expect((await user.jsonSchema()).properties.PORT).toEqual({
    type: 'integer',
    minimum: 1,
    maximum: 65535,
    default: 3000,
  });
});

it.each([
  ['Settings', 'valid', 'valid'],
  ['Form', 'valid', '4 issues'],
  ['Tagged union', '2 issues', 'valid'],
  ['Filters', 'valid', 'valid'],
  ['Async', '2 issues', 'valid'],
])('runs the example %s in both formats', async (title, ofJson, ofQuery) => {
  const user = await open();
  await user.choose(title);
  for (const [format, verdict] of [
    ['JSON', ofJson],
    ['Query string', ofQuery],
  ]) {
    await user.choose(format);
    expect(await user.text('verdict')).toBe(verdict);
  }
  expect(await user.problems()).toEqual([]);
  expect(await user.answers()).toEqual(fiveTimes('true'));
  expect(await user.page.locator('.omission').count()).toBe(0);
});

it('follows a word that is changed, and forgets one that is renamed', async () => {
  const user = await open();
  await user.type('Word', "define('port', (n) => n === 3000, { type: 'number' })");
  expect(await user.answers()).toEqual(fiveTimes('false'));
  expect((await user.issues()).map(([path]) => path)).toEqual(['PORT']);
  await user.type('Word', "define('door', () => true)");
  expect(await user.calls()).toContain('isx.door(8080)');
  expect(await user.text('schema-problem')).toMatch(/Unknown word "port"/);
  await user.type('Word', '');
  expect(await user.text('styles')).toBe('Define a word, or choose a built-in one.');
});

it('shows where the styles disagree, and calls a word with parameters', async () => {
  const user = await open();
  await user.select('Word to call', 'integer');
  await user.type('Value and parameters', "'5'");
  expect(await user.answers()).toEqual(['true', 'false', 'false', 'false', 'false']);
  await user.select('Word to call', 'startsWith');
  await user.type('Value and parameters', "'a, b', 'a,' // a comment");
  expect(await user.answers()).toEqual(fiveTimes('true'));
  await user.select('Word to call', 'instanceOf');
  await user.type('Value and parameters', 'new Date(0), Date');
  expect(await user.answers()).toEqual(['true', 'true', 'true', 'true']);
  expect(await user.text('styles')).toContain('typeFilter cannot ask this');
});

it('words the issues in the chosen language, with their paths', async () => {
  const user = await open();
  await user.parse("schema({ a: arrayOf({ 'x-y': 'integer atLeast(18)' }) })", '{ "a": [{ "x-y": 17 }] }');
  expect(await user.issues()).toEqual([["a[0]['x-y']", 'Must be at least 18']]);
  await user.select('Language', { label: 'Deutsch' });
  await user.reload();
  expect(await user.issues()).toEqual([["a[0]['x-y']", 'Muss mindestens 18 sein']]);
  expect(await user.page.locator('.sentence').getAttribute('lang')).toBe('de');
});

it('writes the chosen side and dialect of JSON Schema', async () => {
  const user = await open();
  await user.type('Schema', "schema({ a: withDefault(nullable('string'), 'x') })");
  await user.select('Side', 'output');
  await user.select('Dialect', 'openapi-3.0');
  expect(await user.jsonSchema()).toMatchObject({ required: ['a'], properties: { a: { nullable: true } } });
});

it('names a rule with no JSON form, and still gives the rest and the output', async () => {
  const user = await open();
  await user.parse("schema({ a: 'string', b: optional(() => true) })", '{ "a": "x" }');
  expect(await user.text('json-schema')).toMatch(/b: .* has no JSON form/);
  expect((await user.jsonSchema()).properties.a).toEqual({ type: 'string' });
  expect(await user.text('parsed')).toBe("{ a: 'x' }");
});

it.each([
  ['10n', '10n'],
  ['new Date(0)', '1970-01-01T00:00:00.000Z'],
  ['new Map([[1, new Set([2])]])', 'Map(1) { 1 => Set(1) { 2 } }'],
  ['undefined', 'undefined'],
  ['{ const a = {}; a.a = a; return a; }', '<ref *1> { a: [Circular *1] }'],
])('shows the output %s', async (body, shown) => {
  const user = await open();
  await user.parse(`transform('null', () => ${body})`, 'null');
  expect(await user.text('parsed')).toBe(shown);
});

it('shortens a huge output', async () => {
  const user = await open();
  await user.parse("transform('null', () => Array(100).fill('x'.repeat(9000)))", 'null');
  expect(await user.text('parsed')).toMatch(/^[^]{20000}\n… and \d+ more characters$/);
});

it.each(['?HOST=a&PORT=1', 'HOST=a \n\nPORT=1\n', 'https://example.com/path?HOST=a&PORT=1#top'])(
  'reads the query %j',
  async (query) => {
    const user = await open();
    await user.type('Sample as a query string', query);
    expect(await user.text('parsed')).toBe("{ HOST: 'a', PORT: 1, DEBUG: false }");
  },
);
