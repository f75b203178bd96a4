// Each function returns the index after the token that starts at `index`, or -1. No pattern repeats a group, so
// none needs backtracking memory that grows with the text.
import { unicodeTest } from '../../../support/unicode.js';

function after(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const LITERAL = /null|true|false|[+-]?(Infinity|NaN|0[xX][\da-fA-F]+|((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][+-]?\d+)?)/y;
const STRING_PIECE = /[^"'\\\n\r]+|["']|\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|0(?!\d)|\r\n|[^\dxu])/y;
const BARE_KEY = /[^\s:/]+/y;
/** An escape in a key stands for one whole character, so half of a surrogate pair is left as it is, and fails. */
const KEY_ESCAPE = /\\u(?![dD][89a-fA-F])([\da-fA-F]{4})/g;
const isNoIdentifier = /* @__PURE__ */ unicodeTest(
  '^[^$_\\p{L}\\p{Nl}]|[^$\\p{L}\\p{Nl}\\p{Mn}\\p{Mc}\\p{Nd}\\p{Pc}\\u200c-\\u200d]',
);

/** Unlike the others, it matches nothing too. */
export function afterSpace(text: string, index: number): number {
  for (let next; (next = after(SPACE_OR_COMMENT, text, index)) !== -1;) index = next;
  return index;
}

function afterString(text: string, index: number): number {
  const quote = text[index++];
  while (index !== -1 && text[index] !== quote) index = after(STRING_PIECE, text, index);
  return index === -1 ? -1 : index + 1;
}

function startsString(text: string, index: number): boolean {
  return text[index] === '"' || text[index] === "'";
}

export function afterScalar(text: string, index: number): number {
  return startsString(text, index) ? afterString(text, index) : after(LITERAL, text, index);
}

export function afterKey(text: string, index: number): number {
  if (startsString(text, index)) return afterString(text, index);
  const end = after(BARE_KEY, text, index);
  if (end === -1) return -1;
  const key = text.slice(index, end).replace(KEY_ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return isNoIdentifier(key) ? -1 : end;
}
