// Reads the parameters of a word in an expression. It takes one pass over the text, and never evaluates it.
import { attempt } from '../predicates/support/attempt.js';

/** What was read, and the position after it. */
interface Read<T> {
  readonly value: T;
  readonly end: number;
}

/** What should have stood at a position. */
export interface Mistake {
  readonly problem: string;
  readonly position: number;
}

export function isMistake(result: object): result is Mistake {
  return Object.hasOwn(result, 'problem');
}

/** The text that a sticky pattern matches at `position`, or `''`. */
export function matchAt(pattern: RegExp, text: string, position: number): string {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0] ?? '';
}

export function skipSpace(text: string, position: number): number {
  return position + matchAt(/\s*/y, text, position).length;
}

/** A string in single or double quotes, with JSON's escapes and `\'`. */
function readString(text: string, start: number): Read<string> | Mistake {
  let value = '';
  let position = start + 1;
  while (text[position] !== text[start]) {
    const piece = matchAt(/\\u[\da-f]{4}|\\[^]|[^\\'"]+|['"]/iy, text, position);
    if (!piece) return { problem: 'The string is not closed', position: start };
    const isJsonEscape = piece.startsWith('\\') && piece !== "\\'";
    const characters = isJsonEscape ? attempt(() => String(JSON.parse(`"${piece}"`))) : piece.replace('\\', '');
    if (characters === undefined) return { problem: 'Unknown escape', position };
    value += characters;
    position += piece.length;
  }
  return { value, end: position + 1 };
}

function readLiteral(text: string, start: number): Read<unknown> | Mistake {
  if (text[start] === '"' || text[start] === "'") return readString(text, start);
  const keyword = matchAt(/true|false|null/y, text, start);
  if (keyword) return { value: JSON.parse(keyword), end: start + keyword.length };
  const number = matchAt(/[+-]?(?:Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)/y, text, start);
  if (number) return { value: Number(number), end: start + number.length };
  return { problem: 'Expected a number, a quoted string, true, false or null', position: start };
}

/** The literals between the bracket at `start` and its partner. */
export function readParameters(text: string, start: number): Read<unknown[]> | Mistake {
  const params: unknown[] = [];
  let position = skipSpace(text, start + 1);
  while (text[position] !== ')') {
    if (params.length > 0) {
      if (text[position] !== ',') return { problem: 'Expected "," or ")"', position };
      position = skipSpace(text, position + 1);
    }
    const literal = readLiteral(text, position);
    if (isMistake(literal)) return literal;
    params.push(literal.value);
    position = skipSpace(text, literal.end);
  }
  const end = position + 1;
  return matchAt(/[^\s|]/y, text, end) ? { problem: 'Expected a space or "|"', position: end } : { value: params, end };
}
