import type { Brand } from './guard.js';

/** An instance of a global class where the program's type libraries declare it, and some object otherwise. */
export type PlatformInstance<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer T }> ? T : object & Brand<Name>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a guard's type must fit its parameter, and only any fits all
export type NodeBuffer = typeof globalThis extends { Buffer: { isBuffer(value: any): value is infer T } }
  ? T
  : Uint8Array & Brand<'buffer'>;
