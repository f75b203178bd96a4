import type { Class, SealedClass } from '../../support/types/values.js';

export type InstanceOf<C> =
  C extends Class<infer T> ? T & object : C extends SealedClass<infer T> ? T & object : object;

/** An object that has `Key`. Of a union of keys it has only one, and of a key that is no literal nothing is known. */
export type WithKey<Key> = Key extends PropertyKey
  ? Record<never, never> extends Record<Key, unknown>
    ? object
    : object & Record<Key, unknown>
  : never;

export type WithKeys<Keys> = Keys extends readonly [infer Key, ...infer Rest] ? WithKey<Key> & WithKeys<Rest> : object;

/** The type of value that a bound is compared with. */
export type Like<Bound> = Bound extends number ? number : Bound extends bigint ? bigint : Date;

/**
 * What a word proves when that depends on its first parameter. The compiler cannot carry a generic signature into
 * a derived one, so the generated forms read it here. A word that is missing here narrows to its constraint.
 */
export interface ProvedBy<Parameter> {
  instanceOf: InstanceOf<Parameter>;
  directInstanceOf: InstanceOf<Parameter>;
  enumCase: Parameter[keyof Parameter & string];
  hasKey: WithKey<Parameter>;
  hasKeys: WithKeys<Parameter>;
  atLeast: Like<Parameter>;
  atMost: Like<Parameter>;
  greaterThan: Like<Parameter>;
  lessThan: Like<Parameter>;
  multipleOf: Like<Parameter>;
}
