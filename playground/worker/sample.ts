import type { Draft } from '../protocol.js';
import { InputError } from './problem.js';

function readJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('Type a sample, such as { "name": "Ada" }.');
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    const { message } = error as SyntaxError; // That is all that `JSON.parse` throws.
    const [, line] = /line (\d+) column \d+\)?( of the JSON data)?$/.exec(message) ?? [];
    throw new InputError(`This is not JSON. ${message}`, line ? { input: 'sample', line: Number(line) } : undefined);
  }
}

/** A line break separates pairs as `&` does, and a whole URL gives its query. */
function readQuery(text: string): URLSearchParams {
  const query = text.trim().replace(/\s*\n\s*/g, '&');
  return /^(https?:\/)?\//i.test(query) ? new URL(query, 'http://localhost').searchParams : new URLSearchParams(query);
}

/** Reads the sample that is in use. It comes in a box, because a sample may be `null` or `false`. */
export function readSample({ format, json, query }: Draft): { readonly value: unknown } {
  return { value: format === 'json' ? readJson(json) : readQuery(query) };
}
