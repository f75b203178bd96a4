import { isObject } from '../../predicates/object/object.js';

/** `typeFilter`, without its overloads. */
export type Filter = (value?: unknown, handler?: unknown, options?: unknown, ...rest: unknown[]) => unknown;

/** What `typeFilter` last wrote on an options object, to tell that from what the caller put there. */
export interface Run {
  filter: Filter;
  type: unknown;
  className: unknown;
  rootHandler: unknown;
  /** How many calls are using the options now. */
  depth: number;
}

/** What a constructor returns becomes its subclass's `this`. */
class Borrower {
  constructor(object: object) {
    return object;
  }
}

/** A private field on the options object: as hidden as an entry in a WeakMap, and several times quicker. */
export class RunField extends Borrower {
  #run: Run;

  private constructor(options: object, run: Run) {
    super(options);
    this.#run = run;
  }

  static add(options: object, run: Run): Run {
    new RunField(options, run);
    return run;
  }

  static find(options: unknown): Run | undefined {
    return isObject(options) && #run in options ? options.#run : undefined;
  }
}
