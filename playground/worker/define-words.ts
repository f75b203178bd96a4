import { registry } from 'typekit';
import type { Draft, Words } from '../protocol.js';
import { createScope, type Scope } from './scope.js';

/** Runs the code of the word's editor, and finds out which words it has defined. */
export function defineWords({ word, called }: Draft): Words & { readonly scope: Scope } {
  // A definition may replace a built-in, so the names alone would not tell.
  const before = new Map(registry.names().map((name) => [name, registry.get(name)]));
  const scope = createScope().extend(word, 'word');
  const defined = registry.names().filter((name) => registry.get(name) !== before.get(name));
  return { scope, defined, called: registry.get(called) ? called : defined.at(-1) };
}
