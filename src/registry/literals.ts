// Reads the parameters of a word in an expression. It takes one pass over the text, and never evaluates it.
import { attempt } from '../support/attempt.js';
import { matchAt, ParameterError, skipSpace, type Scanned } from './scan.js';

/** A predicate gets its parameters on the call stack, which many more would overflow. */
const MAX_PARAMETERS = 10_000;

/** A string in single or double quotes, with JSON's escapes and `\'`. */
function readString(text: string, start: number): Scanned<string> {
  let value = '';
  let position = start + 1;
  while (text[position] !== text[start]) {
    const piece = matchAt(/\\u[\da-f]{4}|\\[^]|[^\\'"]+|['"]/iy, text, position);
    if (!piece) throw new ParameterError('The string is not closed', text, start);
    const isJsonEscape = piece.startsWith('\\') && piece !== "\\'";
    const characters = isJsonEscape ? attempt(() => String(JSON.parse(`"${piece}"`))) : piece.replace('\\', '');
    if (characters === undefined) throw new ParameterError('Unknown escape', text, position);
    value += characters;
    position += piece.length;
  }
  return { value, end: position + 1 };
}

function readLiteral(text: string, start: number): Scanned<unknown> {
  if (text[start] === '"' || text[start] === "'") return readString(text, start);
  const keyword = matchAt(/true|false|null/y, text, start);
  if (keyword) return { value: JSON.parse(keyword), end: start + keyword.length };
  const bigint = matchAt(/-?(0|[1-9]\d*)n/y, text, start);
  if (bigint) return { value: BigInt(bigint.slice(0, -1)), end: start + bigint.length };
  const number = matchAt(/[+-]?(Infinity|(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?)/y, text, start);
  if (number) return { value: Number(number), end: start + number.length };
  throw new ParameterError('Expected a number, a quoted string, true, false or null', text, start);
}

/** The literals between the bracket at `start` and its partner. */
export function readParameters(text: string, start: number): Scanned<unknown[]> {
  const params: unknown[] = [];
  let position = skipSpace(text, start + 1);
  while (text[position] !== ')') {
    if (params.length > 0) {
      if (text[position] !== ',') throw new ParameterError('Expected "," or ")"', text, position);
      position = skipSpace(text, position + 1);
    }
    if (params.length === MAX_PARAMETERS) throw new ParameterError('Too many parameters', text, position);
    const { value, end } = readLiteral(text, position);
    params.push(value);
    position = skipSpace(text, end);
  }
  const end = position + 1;
  if (matchAt(/[^\s|]/y, text, end)) throw new ParameterError('Expected a space or "|"', text, end);
  return { value: params, end };
}
