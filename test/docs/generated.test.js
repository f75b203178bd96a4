import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { COMBINATOR_FILES } from '../../scripts/combinator-files.js';
import { SECTIONS } from '../../scripts/doc-sections.js';
import { ENTRIES } from '../../scripts/entries.js';
import { readText, withSection } from '../../scripts/markdown.js';
import { root } from '../support/project.js';
import { PAGES } from './extract.js';

it.each(SECTIONS)('%s has its %s up to date (`npm run generate` renews it)', async (path, name, createContent) => {
  expect(readText(path)).toBe(await withSection(path, name, createContent()));
});

it.each(COMBINATOR_FILES)('%s is up to date (`npm run generate` renews it)', (path, text) => {
  expect(readText(path)).toBe(text);
});

it('lists every import path in docs/packaging.md, and no other', () => {
  const cells = readText('docs/packaging.md').match(/^\| `typekit[/`][^|]*/gm);
  const listed = cells.flatMap((cell) => cell.match(/typekit[^`]*/g));
  const paths = ENTRIES.map(({ path }) => path.replace(/(?<=handlers\/).+/, '<name>'));
  expect(new Set(listed)).toEqual(new Set(paths));
});

it.each(PAGES)('%s links only to files that exist', (page) => {
  const targets = [...readText(page).matchAll(/]\((?!https:)([^)#]+)/g)].map((match) => match[1]);
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

it.each(PAGES)('%s links only to headings that exist', (page) => {
  const isBroken = ([, file, anchor]) => {
    const headings = readText(file ? join(dirname(page), file) : page).match(/(?<=^#+ ).+/gm);
    return !headings.map(anchorOf).includes(anchor);
  };
  const links = [...readText(page).matchAll(/]\((?!https:)([^)#]*)#([^)]+)/g)];
  expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
});
