import { builtInKind } from '../../support/built-ins.js';

/** A Map or a Set, whose entries have no order. */
export type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** An array or a typed array. */
export type List = ArrayLike<unknown>;

/** What an object holds besides its keys: a list, a collection, nothing, or `false` when that cannot be read. */
export type ComparedContents = List | Collection | undefined | false;

export function isList(contents: List | Collection): contents is List {
  return Array.isArray(contents) || ArrayBuffer.isView(contents);
}

/** A typed array's keys are its items over again, and Deno keeps private state under a URL's. */
export function hasOnlyContents(object: object): boolean {
  return /Array$|^URL/.test(builtInKind(object));
}

/** The state that a built-in object keeps outside its keys. Each cast follows from the kind. */
export function builtInContents(object: object): ComparedContents {
  const kind = builtInKind(object);
  if (/^(Object|Array|EventTarget)$/.test(kind)) return undefined;
  if (kind === 'Map' || kind === 'Set') return object as Collection;
  if (/^(Date|Number|String|Boolean|Symbol|BigInt)$/.test(kind)) return [object.valueOf()];
  if (/^(RegExp|URL|URLSearchParams)$/.test(kind)) return [(object as RegExp).toString()];
  if (/(Error|Exception)$/.test(kind)) {
    const error = object as AggregateError;
    return [error.name, error.message, error.cause, error.errors];
  }
  if (kind.endsWith('ArrayBuffer')) return new Uint8Array(object as ArrayBuffer);
  // A promise, a weak collection or a Blob hides its state, and so equals only itself.
  if (!ArrayBuffer.isView(object)) return false;
  return kind === 'DataView'
    ? new Uint8Array(object.buffer, object.byteOffset, object.byteLength)
    : (object as Uint8Array);
}
