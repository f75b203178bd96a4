import { isPlainName, quoteName } from '../support/describe.js';

/** A message shows this many keys from each end of a longer path. */
const KEYS_AT_EACH_END = 16;

/** The keys of a path in a message, each written by `format`. */
export function joinKeys(path: readonly PropertyKey[], format: (key: PropertyKey, index: number) => string): string {
  const tailStart = path.length - KEYS_AT_EACH_END;
  return path.reduce<string>((text, key, index) => {
    if (index < KEYS_AT_EACH_END || index >= tailStart) return text + format(key, index);
    return index === KEYS_AT_EACH_END ? `${text}…` : text;
  }, '');
}

function formatKey(key: PropertyKey, index: number): string {
  if (typeof key !== 'string') return `[${String(key)}]`;
  if (!isPlainName(key)) return `[${quoteName(key)}]`;
  return index > 0 ? `.${key}` : key;
}

/** `user.tags[2]`. Other keys are quoted and long ones shortened, so that no key can break the line or flood a log. */
export function formatPath(path: readonly PropertyKey[]): string {
  return joinKeys(path, formatKey);
}

export function prefixPath(path: readonly PropertyKey[], text: string): string {
  return path.length > 0 ? `${formatPath(path)}: ${text}` : text;
}
