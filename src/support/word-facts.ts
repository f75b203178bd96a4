import { defineHidden, readHidden } from './hidden.js';
import type { AnyFunction } from './types/values.js';

/** The types that a user's word may declare. Each means what the catalog's word of that name means. */
export type WordType = 'string' | 'number' | 'bigint' | 'boolean' | 'array' | 'object';

/** The types that checks and operations tell apart. An `object` may also be an array, a date and so on. */
export type ValueType = WordType | 'symbol' | 'nil' | 'date' | 'url' | 'plainObject';

/** What a built-in predicate says about itself. Its number of parameters is the function's own `length`, less one. */
export interface WordFacts {
  /** Its word. An operation's table knows the built-in by this, whatever a user calls it. */
  readonly name: string;
  /** No user's word may take this name. A new built-in never says so, as some program may have that name already. */
  readonly isFixed?: true;
  /** It is one of `typekit/formats`, and so no word of the catalog. */
  readonly isFormat?: true;
  /** The one type of value that it can pass, which may depend on its first parameter. */
  readonly type?: ValueType | ((parameter: unknown) => ValueType);
  /** People take it for a type of its own, as they do `integer`, so a value of another type fails with its code. */
  readonly isType?: true;
  /** It only rules a few values out, as `defined` does, and so asks for no value in particular. */
  readonly isNegation?: true;
  /** It counts or compares what a container holds, so it must also pass the container that a parser builds. */
  readonly isAboutMembers?: true;
  /** Its parameter is the value to pass, and may be a secret. With `identity`, no other passes in a primitive's place. */
  readonly compares?: 'identity' | 'loosely';
}

/** A second copy of the package knows this key too. */
const FACTS = /* @__PURE__ */ Symbol.for('typekit.facts.1');

export function declareWord(predicate: AnyFunction, facts: WordFacts): void {
  defineHidden(predicate, FACTS, { __proto__: null, ...facts });
}

/** The facts of a built-in. A function without them is a user's, whatever its name. */
export function factsOf(source: unknown): WordFacts | undefined {
  return readHidden(source, FACTS) as WordFacts | undefined; // `declareWord` put it there
}
