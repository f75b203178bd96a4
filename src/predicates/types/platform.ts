import type { Brand } from './guard.js';

/** An instance of a global class where the program's type libraries declare it, and some object otherwise. */
export type PlatformInstance<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer T }> ? T : object & Brand<Name>;

export type NodeBuffer = typeof globalThis extends { Buffer: { alloc(size: number): infer T } }
  ? T
  : Uint8Array & Brand<'buffer'>;
