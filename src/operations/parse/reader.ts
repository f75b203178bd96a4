// A reader is how text gets into a parser. Users see only its name: its hooks are in `steps/step.ts`.
import { readField } from '../../support/field.js';
import { isRecord } from '../../support/properties.js';
import type { ReaderHooks } from './steps/step.js';
import type { Reader } from './types.js';

/** A second copy of the package knows this key too. Its number must change whenever the hooks do. */
const HOOKS = /* @__PURE__ */ Symbol.for('typekit.reader.1');

export function toReader(hooks: ReaderHooks): Reader {
  return Object.freeze({ name: hooks.name, [HOOKS]: hooks });
}

/** The hooks behind a reader, or `undefined` for any other value. */
export function hooksOf(source: unknown): ReaderHooks | undefined {
  const hooks = isRecord(source) && readField(source, HOOKS);
  return isRecord(hooks) ? (hooks as unknown as ReaderHooks) : undefined; // `toReader` put it there
}
