import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createApiReport, REPORT } from '../../scripts/api-report.js';
import { ENTRIES } from '../../scripts/entries.js';
import { createProject } from '../../scripts/install-packed.js';
import { root, useProject } from '../support/project.js';

const project = useProject(createProject());
const report = createApiReport();

/** The report for a copy of the declarations, in which `text` has been replaced in every file. */
function reportAfterReplacing(text, replacement) {
  cpSync(join(root, 'dist/types'), project.folder, { recursive: true });
  let changes = 0;
  for (const name of readdirSync(project.folder, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
    const before = readFileSync(join(project.folder, name), 'utf8');
    const after = before.replaceAll(text, replacement);
    if (after !== before) changes++;
    writeFileSync(join(project.folder, name), after);
  }
  expect(changes, `files with ${text}`).toBeGreaterThan(0);
  return createApiReport(project.folder);
}

it('is up to date (`npm run generate` renews it)', () => {
  expect(readFileSync(REPORT, 'utf8')).toBe(report);
});

it.each(ENTRIES)('lists the exports of $path', async ({ path }) => {
  const [list] = report.split(`\n## ${path}\n`)[1].split('};');
  const listed = [...list.matchAll(/(\w+),$/gm)].map((match) => match[1]);
  expect(listed).toEqual(expect.arrayContaining(Object.keys(await import(path))));
});

it.each([
  ['a type', /\bIsMarkedExact\b/g],
  ['a default export', /\bextendIsit\b/g],
  ['a symbol', /(?<=const |\[)brand\b/g],
  ['a namespace import', /\boneValue\b/g],
])('stays the same when the internal name of %s changes', (_, name) => {
  expect(reportAfterReplacing(name, 'AnotherName')).toBe(report);
});

it.each([
  ['a public name', /\bisOdd\b/g, 'isUneven'],
  ['the shape of a hidden type', /(?<=type IsMarkedExact<F> = )/g, 'F | '],
  ['a global', /(?<=interface TypekitPredicates \{)/g, 'word: 1;'],
])('changes with %s', (_, text, replacement) => {
  expect(reportAfterReplacing(text, replacement)).not.toBe(report);
});
