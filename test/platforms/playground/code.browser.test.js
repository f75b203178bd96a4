import { expect, it } from 'vitest';
import { ENTRIES } from '../../../scripts/entries.js';
import { OPENING_OUTPUT, usePlayground } from './site.js';
import { fiveTimes, newUser } from './user.js';

const { address, browser, open } = await usePlayground();

it.each([
  "const A = schema({ a: 'integer' }) // the end",
  "const A = schema({ a: 'string' });\nexport const B = schema({ a: 'integer' });\ntype B = Infer<typeof B>;",
  "const A = schema({ a: 'string' });\nexport default parser(schema({ a: 'integer' }));",
  "import { schema as s, type Infer } from 'typekit/mini';\nimport pwn from 'typekit/pwn';\ns({ a: pwn.integer });",
  "const email = 'integer';\nschema({ a: email });\nfunction unused() {}",
  "postMessage('noise');\nschema({ a: 'integer' });",
])('takes the code %j', async (code) => {
  const user = await open();
  await user.parse(code, '{ "a": 1, "b": 2 }');
  expect(await user.text('parsed')).toBe('{ a: 1 }');
});

it('has every named export of every path without an import', async () => {
  const modules = await Promise.all(ENTRIES.map(({ path }) => import(path)));
  const names = new Set(modules.flatMap(Object.keys).filter((name) => name !== 'default'));
  const user = await open();
  await user.choose('JSON');
  await user.editor('Schema').fill(`transform('unknown', () => [${[...names]}].filter(Boolean).length)`);
  await expect.poll(() => user.text('parsed')).toBe(String(names.size));
});

it.each([
  ['Word', 'word', 'const a = 1;\nconst b = ;', /^Line 2: SyntaxError: Unexpected token$/],
  ['Word', 'word', 'let a; let a;', /SyntaxError: .*already/],
  ['Schema', 'schema', '\nawait 1', /^SyntaxError: await is only valid/],
  ['Word', 'word', "\n\ndefine('string', () => true)", /^Line 3: TypeError: .*"string"/],
  ['Word', 'word', 'throw { code: 7n }', /^The code threw { code: 7n }$/],
  ['Word', 'word', 'throw undefined', /^The code threw undefined$/],
  ['Schema', 'schema', "schema({ a: 'interger' })", /^Line 1: TypeError: a: Unknown word "interger"\. Did you mean/],
  ['Schema', 'schema', "{ a: 'string' }", /^End the code with a schema or a parser/],
  ['Schema', 'schema', '', /^End the code with a schema or a parser/],
  ['Schema', 'schema', "import { z } from 'zod';\nz.string()", /^Line 1: Error: Cannot import "zod"/],
  ['Schema', 'schema', "import { shema } from 'typekit';\nshema({})", /^Line 2: .* has no export "shema"$/],
  ['Value and parameters', 'value', 'ada', /^ReferenceError: ada is not defined$/],
  ['Value and parameters', 'value', '', /^Type a value/],
  ['Sample as JSON', 'sample', '{\n"a": 1,\n}', /^Line 3: This is not JSON\./],
  ['Sample as JSON', 'sample', '', /^Type a sample/],
])('in %s (%s), %j gets its message, and is kept across a reload', async (name, id, text, message) => {
  const user = await open();
  await user.choose('JSON');
  await user.type(name, text);
  expect(await user.problems()).toEqual([expect.stringMatching(message)]);
  await user.reload();
  expect(await user.textIn(name)).toBe(text);
  expect(await user.text(`${id}-problem`)).toMatch(message);
});

it('keeps the results that a mistake does not touch, and clears the others', async () => {
  const user = await open();
  await user.type('Schema', 'schema(');
  expect(await user.answers()).toEqual(fiveTimes('true'));
  expect(await user.text('parsed')).toBe('Fix the schema to see this.');
  expect(await user.text('verdict')).toBe('');
});

it('shows a word that throws, and marks its line', async () => {
  const user = await open();
  await user.type('Word', "define('port', (n) => {\nthrow new RangeError('no');\n});");
  await user.type('Schema', "schema({ PORT: 'port' })");
  expect(await user.answers()).toEqual(fiveTimes('throws'));
  expect(await user.text('parsed')).toBe('Line 2 of the word: RangeError: no');
  const marked = await user.editor('Word').locator('.cm-lintRange-error').allTextContents();
  expect(marked.join('')).toBe("throw new RangeError('no');");
});

it.each([
  ['Word', 'while (true);', 'word-problem'],
  ['Word', "define('port', () => { while (true); })", 'styles'],
  ['Schema', 'while (true);', 'schema-problem'],
  ['Schema', "refineAsync('unknown', () => new Promise(() => {}))", 'parsed'],
])('stops the run if %s has %j, and goes on', async (name, code, id) => {
  const user = await open();
  const before = await user.textIn(name);
  await user.type(name, code);
  expect(await user.text(id)).toMatch(/^Stopped after 3 seconds/);
  await user.type(name, before);
  expect(await user.text('parsed')).toBe(OPENING_OUTPUT);
  // Only the next run's worker is left.
  await expect.poll(() => user.page.workers().length).toBe(1);
});

it('never shows the answer of an earlier edit after that of a later one', async () => {
  const user = await open();
  const started = user.page.waitForEvent('console', (message) => message.text() === 'started');
  const slowly = "() => { console.log('started'); return new Promise((done) => setTimeout(done, 2000, false)); }";
  await user.startTyping('Schema', `refineAsync('unknown', ${slowly})`);
  await started;
  await user.type('Schema', "schema({ HOST: 'string' })");
  // By then, both the earlier answer and its time limit would have come.
  await user.page.waitForTimeout(3500);
  expect(await user.text('parsed')).toBe("{ HOST: 'localhost' }");
});

it('does not run code again by itself if the tab went down with it', async () => {
  const user = await newUser(browser);
  await user.page.addInitScript(() => localStorage.setItem('typekit-playground:running', 'true'));
  await user.visit(address);
  expect(await user.text('word-problem')).toMatch(/^The tab closed while this code was running/);
  await user.choose('JSON');
  expect(await user.text('parsed')).toBe(OPENING_OUTPUT);
});

it('shows what was typed as text, wherever it appears', async () => {
  const markup = '<img src=x><b>bold</b>';
  const user = await open();
  await user.type('Value and parameters', `'${markup}'`);
  await user.parse(`schema({ '${markup}': message('number', '${markup}') })`, '{}');
  expect(await user.issues()).toEqual([[`['${markup}']`, markup]]);
  expect(await user.calls()).toContain(`isx.port('${markup}')`);
  expect((await user.jsonSchema()).required).toEqual([markup]);
  expect(await user.page.locator('main :is(img[src=x], b)').count()).toBe(0);
  await user.type('Schema', `throw new Error('${markup}')`);
  expect(await user.text('schema-problem')).toBe(`Line 1: Error: ${markup}`);
});
