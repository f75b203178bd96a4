import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

export const fileOf = (path) => new URL(`../${path}`, import.meta.url);

export const readText = (path) => readFileSync(fileOf(path), 'utf8');

export function table(header, rows) {
  const cells = [header, ...rows].map((row) => row.map((cell) => String(cell).replaceAll('|', '\\|')));
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [cells[0], widths.map((width) => '-'.repeat(width)), ...cells.slice(1)].map(line).join('\n');
}

/** A page's text, with what stands between `<!-- name -->` and `<!-- /name -->` replaced. */
export async function withSection(path, name, content) {
  const section = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  const page = readText(path);
  if (!section.test(page)) throw new Error(`${path} has no section "${name}"`);
  const text = page.replace(section, (_, open, close) => `${open}\n\n${content}\n\n${close}`);
  return format(text, { ...(await resolveConfig(fileOf(path))), parser: 'markdown' });
}

export async function replaceSection(path, name, content) {
  writeFileSync(fileOf(path), await withSection(path, name, content));
}
