import { announce, byId } from './dom.js';

const PREFIX = 'typekit-playground:';
const NOT_SAVED =
  'Your edits cannot be saved, as this browser’s storage is full or turned off. A reload will lose them.';

/** What the storage has refused, by key. It lasts until the page closes. */
const unsaved = new Map<string, unknown>();

/** Gives what was written under the key, or `undefined` if that is missing or damaged, or the storage is off. */
export function read(key: string): unknown {
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? '');
  } catch {
    return undefined;
  }
}

/** Keeps a value across a reload, or tells the user that it cannot. `undefined` removes the key. */
export function write(key: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
  }
  announce(byId('notice', HTMLElement), unsaved.size > 0 ? NOT_SAVED : '');
}

/** Calls `listener` with each key that another tab writes. */
export function onWriteElsewhere(listener: (key: string) => void): void {
  addEventListener('storage', ({ key }) => {
    if (key?.startsWith(PREFIX)) listener(key.slice(PREFIX.length));
  });
}
