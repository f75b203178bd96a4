import type { MessageOption } from '../issues/wording.js';
import type { CertainKeys, Picked } from './derived.js';

export interface RefineOptions<Key, Needs> {
  /** Where the issue is reported: a key, or the keys that lead there. */
  readonly path?: Key | (PropertyKey & {}) | readonly PropertyKey[] | undefined;
  /** The text, or a function that gives it. */
  readonly message?: MessageOption | undefined;
  /** The fields that the test reads. It then runs as soon as they pass, whatever the other fields hold. */
  readonly needs?: Needs;
}

/** What a test gets. Only the fields that it needs have passed. */
export type Needed<Parsed, Needs> = Needs extends readonly unknown[] ? Picked<Parsed, CertainKeys<Needs>> : Parsed;

export interface ReviewOptions<Needs> {
  /** The fields that the function reads. It then runs as soon as they pass, whatever the other fields hold. */
  readonly needs?: Needs;
}

/** One thing that `review` has found: a message, or a message with the keys that lead to its place. A falsy one is skipped. */
export type ReviewItem =
  | string
  | { readonly message: string; readonly path?: PropertyKey | readonly PropertyKey[] | undefined }
  | false
  | 0
  | 0n
  | null
  | undefined;
