// Keys that nest, such as `ids[]`, `filter[status]` and `lines[0].sku`. They are split one level at a time.

/** A key, or what is left of it below the levels that have been read. */
export interface FormKey {
  readonly text: string;
  /** The length of its first name, where that is beyond doubt: it was sent in brackets, or is the key of a nested object. */
  readonly nameLength: number | undefined;
}

export interface SplitKey {
  readonly head: string;
  /** The key inside the head's object: `b[c]` of `a[b][c]`, and nothing of `a[]`. */
  readonly rest: FormKey;
}

export const SEPARATOR: RegExp = /[.[]/;

/** Finds the `]` that ends the name after the `[` at `start`. A name may have brackets of its own, as in `users[a[0]]`. */
function findClosingBracket(text: string, start: number): number | undefined {
  let unbalanced: number | undefined;
  for (let index = start, depth = 0; index < text.length; index++) {
    if (text[index] === '[') depth++;
    if (text[index] !== ']') continue;
    const next = text.charAt(index + 1);
    const endsName = next === '' || next === '.' || next === '[';
    if (--depth <= 0 && endsName) return index;
    if (endsName) unbalanced ??= index;
  }
  return unbalanced;
}

/** Splits a key after `headLength` characters, if a nested key goes on there. */
export function splitAt(text: string, headLength: number): SplitKey | undefined {
  const head = text.slice(0, headLength);
  if (text[headLength] === '.') return { head, rest: { text: text.slice(headLength + 1), nameLength: undefined } };
  const end = text[headLength] === '[' ? findClosingBracket(text, headLength) : undefined;
  if (end === undefined) return undefined;
  const name = text.slice(headLength + 1, end);
  return { head, rest: { text: name + text.slice(end + 1), nameLength: name.length } };
}

/** Splits a key after its first name. */
export function splitKey({ text, nameLength }: FormKey): SplitKey | undefined {
  return splitAt(text, nameLength ?? text.search(SEPARATOR));
}

export function firstNameOf(key: FormKey): string {
  return splitKey(key)?.head ?? key.text;
}

export function wasInBrackets({ rest }: SplitKey): boolean {
  return rest.nameLength !== undefined;
}

export function isIndex(name: string): boolean {
  return /^(0|[1-9]\d*)$/.test(name);
}
