/** What a constructor returns becomes its subclass's `this`, so a subclass of this adds its private fields to any object. */
export class Borrower {
  constructor(object: object) {
    return object;
  }
}

/** A table for new objects of our own, each of which gets one value. It is as hidden as a WeakMap, and several times quicker. */
export function createPrivateField<Value>(): {
  add(object: object, value: Value): void;
  get(object: object): Value | undefined;
} {
  class Field extends Borrower {
    readonly #value: Value;

    constructor(object: object, value: Value) {
      super(object);
      this.#value = value;
    }

    static get = (object: object): Value | undefined => (#value in object ? object.#value : undefined);
  }
  return { add: (object, value) => void new Field(object, value), get: Field.get };
}
