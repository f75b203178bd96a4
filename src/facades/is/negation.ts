// In the original, `not` is an object of closures, made from whatever `is.prototype` holds at that moment.
import type { AnyFunction } from '../../support/types/values.js';
import type { Variant } from '../../rules/variants.js';
import type { Wrapper, WrapperClass } from '../shared/fluent.js';
import { setGetter } from '../shared/members.js';

/** A method that keeps its value when it is taken off the wrapper. */
export function addBoundMethod({ prototype }: WrapperClass, word: string, variant: Variant): void {
  setGetter(prototype, word, function (this: Wrapper) {
    const { actual } = this;
    return (...params: unknown[]) => variant(actual, ...params);
  });
}

/** From now on `not` negates the methods that a program assigns to the prototype as well. This makes it slower. */
export function followAssignedMethods(Plain: WrapperClass, Negated: WrapperClass): void {
  let newest: string | undefined;
  setGetter(Plain.prototype, 'not', function (this: Wrapper) {
    const names = Object.keys(Plain.prototype);
    if (names.at(-1) !== newest) {
      newest = names.at(-1);
      for (const name of names) {
        addBoundMethod(Negated, name, (actual, ...params) => {
          const wrapper = new Plain(actual);
          const method = Reflect.get(wrapper, name) as AnyFunction; // anything else throws, as it would without `not`
          return !Reflect.apply(method, wrapper, params);
        });
      }
    }
    return new Negated(this.actual);
  });
}
