import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { runNode, SUCCESS } from '../support/project.js';
import { SETUPS } from './environments/setups.js';

const folder = mkdtempSync(join(tmpdir(), 'typekit-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function answersAfter(setup, ...flags) {
  const file = join(folder, 'answers.json');
  expect(await runNode(['--no-warnings', ...flags, 'test/package/environments/answers.js', setup, file])).toEqual(
    SUCCESS,
  );
  return JSON.parse(readFileSync(file, 'utf8'));
}

let usual;
beforeAll(async () => {
  usual = await answersAfter('nothing');
});

it('has answers to compare with', () => {
  expect(Object.values(usual).filter((answer) => !Array.isArray(answer))).toEqual([]);
  expect(usual['early url']).toEqual(['a URL']);
  expect(usual['late deepEqual of value 1']).toEqual([[1], [1]]);
});

it('gives the usual answers with frozen intrinsics', async () => {
  expect(await answersAfter('nothing', '--frozen-intrinsics')).toEqual(usual);
});

/** These words count own keys, which happy-dom's Blob really has. */
const OWN_ANSWERS = { 'happy-dom': ['late isx.empty', 'late isx.notEmpty', 'late pwn.emptyObject'] };

it.each(Object.keys(SETUPS).filter((setup) => setup !== 'nothing'))(
  'gives the usual answers after %s',
  async (setup) => {
    const comparable = (answers) =>
      Object.fromEntries(Object.entries(answers).filter(([question]) => !OWN_ANSWERS[setup]?.includes(question)));
    expect(comparable(await answersAfter(setup))).toEqual(comparable(usual));
  },
);
