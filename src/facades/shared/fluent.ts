import type { Variant } from '../../rules/variants.js';
import { setGetter, setMember, withMembers } from './members.js';
import type { WordListener } from './tables.js';

export interface Wrapper {
  readonly actual: unknown;
}

export interface WrapperClass {
  new (actual: unknown): Wrapper;
  readonly prototype: Wrapper;
  /** Adds a method that calls `variant` with the wrapped value. */
  addMethod(word: string, variant: Variant): void;
}

/** The wrappers behind `F(x).word()` and `F(x).not.word()`. */
interface FluentStyle {
  readonly Plain: WrapperClass;
  readonly Negated: WrapperClass;
  readonly addMethods: WordListener;
}

type AddMethod = (Class: WrapperClass, word: string, variant: Variant) => void;

function createWrapperClass(): WrapperClass {
  return class {
    declare readonly actual: unknown;
    constructor(actual: unknown) {
      this.actual = actual;
    }

    // The code in a class is strict in any bundle. In sloppy code, a method that was taken off its wrapper would
    // not throw, but check `globalThis.actual`.
    static addMethod(word: string, variant: Variant): void {
      setMember(this.prototype, word, function (this: Wrapper, ...params: unknown[]) {
        return variant(this.actual, ...params);
      });
    }
  };
}

/** Adds a getter that wraps the same value in a new class, and returns that class. */
function addStep(From: WrapperClass, key: string): WrapperClass {
  const To = createWrapperClass();
  setGetter(From.prototype, key, function (this: Wrapper) {
    return new To(this.actual);
  });
  return To;
}

/** For a word named `assert`: `F(x).assert` is then its method, and still has the methods of `To`. */
function addCallableStep(From: WrapperClass, key: string, To: WrapperClass, variant: Variant): void {
  setGetter(From.prototype, key, function (this: Wrapper): unknown {
    const { actual } = this;
    const method = (...params: unknown[]): unknown => variant(actual, ...params);
    return Object.setPrototypeOf(withMembers(method, { actual }), To.prototype);
  });
}

const addMethod: AddMethod = (Class, word, variant) => Class.addMethod(word, variant);

/** The methods are on the prototypes, so an engine can optimise the wrappers away. */
export function createFluentStyle(addNegatedMethod: AddMethod = addMethod): FluentStyle {
  const Plain = createWrapperClass();
  const Negated = addStep(Plain, 'not');
  const Asserting = addStep(Plain, 'assert');
  const AssertingNegated = addStep(Asserting, 'not');
  const addMethods: WordListener = (word, test, { not, assert }) => {
    if (word === 'assert') addCallableStep(Plain, word, Asserting, test);
    else Plain.addMethod(word, test);
    addNegatedMethod(Negated, word, not);
    Asserting.addMethod(word, assert);
    AssertingNegated.addMethod(word, assert.not);
  };
  return { Plain, Negated, addMethods };
}
