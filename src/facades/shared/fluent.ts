import { setMember, type WordListener } from './tables.js';
import type { Variant } from '../../rules/variants.js';

export interface Wrapper {
  readonly actual: unknown;
}

interface WrapperClass {
  new (actual: unknown): Wrapper;
  readonly prototype: Wrapper;
}

function createWrapperClass(): WrapperClass {
  return class {
    declare readonly actual: unknown;
    constructor(actual: unknown) {
      this.actual = actual;
    }
  };
}

/** Adds a getter that wraps the same value in a new class, and returns that class. */
function addStep(From: WrapperClass, key: string): WrapperClass {
  const To = createWrapperClass();
  Object.defineProperty(From.prototype, key, {
    configurable: true,
    get(this: Wrapper) {
      return new To(this.actual);
    },
  });
  return To;
}

function addMethod({ prototype }: WrapperClass, word: string, variant: Variant): void {
  setMember(prototype, word, function (this: Wrapper, ...params: unknown[]) {
    return variant(this.actual, ...params);
  });
}

/** The wrappers behind `F(x).word()`. Their methods are on the prototypes, so an engine can optimise them away. */
export function createFluentStyle(): [Wrapper: WrapperClass, addMethods: WordListener] {
  const Plain = createWrapperClass();
  const Negated = addStep(Plain, 'not');
  const Asserting = addStep(Plain, 'assert');
  const AssertingNegated = addStep(Asserting, 'not');
  return [
    Plain,
    (word, test, { not, assert }) => {
      addMethod(Plain, word, test);
      addMethod(Negated, word, not);
      addMethod(Asserting, word, assert);
      addMethod(AssertingNegated, word, assert.not);
    },
  ];
}
