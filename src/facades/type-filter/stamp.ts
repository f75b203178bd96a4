import { isObject } from '../../predicates/object/object.js';
import { Borrower } from '../../support/private-field.js';

/** `typeFilter`, without its overloads. */
export type Filter = (value?: unknown, handler?: unknown, options?: unknown, ...rest: unknown[]) => unknown;

/** What `typeFilter` last wrote on an options object, to tell that from what the caller put there. */
export interface Stamp {
  filter: Filter;
  type: unknown;
  className: unknown;
  rootHandler: unknown;
  /** How many calls are using the options now. */
  depth: number;
}

/** A private field on the options object: as hidden as an entry in a WeakMap, and several times quicker. */
export class StampField extends Borrower {
  #stamp: Stamp;

  private constructor(options: object, stamp: Stamp) {
    super(options);
    this.#stamp = stamp;
  }

  static add(options: object, stamp: Stamp): Stamp {
    new StampField(options, stamp);
    return stamp;
  }

  static find(options: unknown): Stamp | undefined {
    return isObject(options) && #stamp in options ? options.#stamp : undefined;
  }
}
