import { afterKey, afterScalar, afterSpace } from './tokens.js';

export interface Json5Container {
  readonly type: 'array' | 'object';
  readonly isEmpty: boolean;
}

/** Whether the text from `index` on is one JSON5 value. It takes one pass, and nesting uses no call stack. */
function isJson5(text: string, index: number): boolean {
  const closers: string[] = [];
  let expectsItem = true;
  do {
    const closer = closers.at(-1);
    if (text[index] === closer) {
      closers.pop();
      expectsItem = false;
      index++;
    } else if (!expectsItem) {
      if (text[index++] !== ',') return false;
      expectsItem = true;
    } else {
      if (closer === '}') {
        index = afterKey(text, index);
        if (index === -1) return false;
        index = afterSpace(text, index);
        if (text[index] !== ':') return false;
        index = afterSpace(text, index + 1);
      }
      expectsItem = text[index] === '[' || text[index] === '{';
      if (expectsItem) closers.push(text[index++] === '[' ? ']' : '}');
      else if ((index = afterScalar(text, index)) === -1) return false;
    }
    index = afterSpace(text, index);
  } while (closers.length > 0);
  return index === text.length;
}

/** What a text spells when it is a JSON5 array or object. No value is built. */
export function recogniseJson5(text: string): Json5Container | undefined {
  const start = afterSpace(text, 0);
  const opener = text[start];
  if ((opener !== '[' && opener !== '{') || !isJson5(text, start)) return undefined;
  const next = text[afterSpace(text, start + 1)];
  return { type: opener === '[' ? 'array' : 'object', isEmpty: next === ']' || next === '}' };
}
