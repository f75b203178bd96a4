import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root, runNode, useProject } from '../support/project.js';

const project = useProject(mkdtempSync(join(tmpdir(), 'typekit-env-')));
const sample = readFileSync(join(root, 'examples/sample.env'), 'utf8');
const withoutComment = sample.replace(/^#.*\n/, '');

const CLEAN = `{
  PORT: 8080,
  DEBUG: true,
  LOG_LEVEL: 'debug',
  SAMPLE_RATE: 0.25,
  SALE_ENDS: 2027-03-04T00:00:00.000Z,
  database: 'localhost:5432',
  keyLength: 16
}
`;

const load = (text) => runNode(['examples/check-env.js', project.write('.env', text)], { env: {} });
const set = (name, text) => sample.replace(new RegExp(`${name}=.*`), `${name}=${text}`);

it.each([
  ['as it is', sample],
  ['with Windows line ends', sample.replaceAll('\n', '\r\n')],
  ['with a byte-order mark before a comment', `\ufeff${sample}`],
  ['with a byte-order mark before a name', `\ufeff${withoutComment}`],
  ['with spaces', sample.replace(/^(\w+)=(.*)/gm, '  $1 = $2  ')],
  ['with tabs', sample.replace(/^(\w+)=(.*)/gm, '\t$1\t=\t$2\t')],
  ['with quotes and export', sample.replace(/^(\w+)=(.*)/gm, 'export $1="$2"')],
  ['with a colon', sample.replace('DEBUG=', 'DEBUG: ')],
  ['with a title', `Settings\n${withoutComment}`],
  ['with carriage returns alone', sample.replaceAll('\n', '\r')],
  ['with blank lines and indented comments', `${sample.replaceAll('\n', '\n \n  # the port\n')}# PORT=1`],
  ['with other spellings', `${sample}PORT=+08080.0\nDEBUG=Yes\nSAMPLE_RATE=.25e0\nSALE_ENDS=2027-03-04t01:00:00+01:00`],
])('reads the sample file %s', async (_name, text) => {
  expect(await load(text)).toEqual({ code: 0, output: CLEAN });
});

it('takes the default for an empty value', async () => {
  const { output } = await load(sample.replace(/^(PORT|DEBUG|LOG_LEVEL|SALE_ENDS)=.*/gm, '$1= '));
  expect(output).toMatch(/PORT: 3000,\s+DEBUG: false,\s+LOG_LEVEL: 'info',\s+SAMPLE_RATE: 0.25,\s+database/);
});

it.each([
  ['a name in lower case', sample.replace('PORT', 'port'), /^PORT: .*"port" differs from it only in letter case/],
  ['a line from a batch file', sample.replace('PORT', 'set PORT'), /^Line 2 .*NAME=value/],
  ['spaces inside quotes', set('LOG_LEVEL', '" debug "'), /^LOG_LEVEL: .*white space/],
  ['a value in capitals', set('LOG_LEVEL', 'DEBUG'), /^LOG_LEVEL: .*letter case/],
  ['a decimal comma', set('SAMPLE_RATE', '0,25'), /^SAMPLE_RATE: .*form 1234\.5/],
  ['a percentage', set('SAMPLE_RATE', '25%'), /^SAMPLE_RATE: .*form 1234\.5/],
  ['a thousands separator', set('PORT', '8,080'), /^PORT: .*form 1234\.5/],
  ['a local date', set('SALE_ENDS', '03/04/2027'), /^SALE_ENDS: .*form 2026-12-31/],
  ['a local time', set('SALE_ENDS', '2027-03-04T10:00:00'), /^SALE_ENDS: .*time zone/],
])('names the cause, given %s', async (_name, text, cause) => {
  expect(await load(text)).toEqual({ code: 1, output: expect.stringMatching(cause) });
});

it('names the cause, given UTF-16', async () => {
  const file = join(project.folder, 'utf-16.env');
  writeFileSync(file, `\ufeff${sample}`, 'utf16le');
  const { output } = await runNode(['examples/check-env.js', file], { env: {} });
  expect(output).toMatch(/not valid for encoding utf-8/);
});

it('prints every problem at once, and no value', async () => {
  const { code, output } = await load('PORT=70000\nAPI_KEY=hunter2\nLOG_LEVEL=loud\nSAMPLE_RATE=2');
  expect([code, ...output.trim().split('\n')]).toEqual([
    1,
    'PORT: expected port, got number',
    'DATABASE_URL: expected URL, got undefined',
    'API_KEY: expected string minLength(16), got string (fails minLength(16))',
    'LOG_LEVEL: expected "debug" | "info" | "error", got string',
    'SAMPLE_RATE: expected number inRange(0, 1), got number (fails inRange(0, 1))',
  ]);
});
