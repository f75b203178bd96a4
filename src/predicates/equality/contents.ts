import { builtInKind } from '../support/built-ins.js';

/** A Map or a Set, whose entries have no order. */
export type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** What an object holds besides its keys: a list, a collection, nothing, or `false` when that cannot be read. */
export type Contents = ArrayLike<unknown> | Collection | undefined | false;

export function isList(contents: ArrayLike<unknown> | Collection): contents is ArrayLike<unknown> {
  return !('size' in contents);
}

/** The state that a built-in object keeps outside its keys. Each cast follows from the kind. */
export function builtInContents(object: object): Contents {
  const kind = builtInKind(object);
  switch (kind) {
    case 'Object':
    case 'Array':
    case 'EventTarget':
      return undefined;
    case 'Map':
    case 'Set':
      return object as Collection;
    case 'Date':
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'Symbol':
    case 'BigInt':
      return [object.valueOf()];
    case 'RegExp':
    case 'URL':
    case 'URLSearchParams':
      return [(object as RegExp).toString()];
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return new Uint8Array(object as ArrayBuffer);
    case 'DataView': {
      const { buffer, byteOffset, byteLength } = object as DataView;
      return new Uint8Array(buffer, byteOffset, byteLength);
    }
  }
  if (/(Error|Exception)$/.test(kind)) {
    const { name, message, cause, errors } = object as AggregateError;
    return [name, message, cause, errors];
  }
  // What remains, a promise, a weak collection or a Blob, hides its state and so equals only itself.
  return kind.endsWith('Array') && (object as Uint8Array);
}
