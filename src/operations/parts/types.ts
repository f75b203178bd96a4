import type { Annotations } from '../../rules/rule.js';
import type { AnyCheck } from '../../rules/types/check.js';
import type { StandardSchema } from '../../rules/types/standard.js';
import type { AnyClass } from '../../support/types/values.js';

/** One level of a check. Its `kind` is the name of the combinator that made it, where one did. */
export type Parts =
  | {
      readonly kind: 'word';
      readonly name: string;
      /** A parameter that issues hide is `undefined`, or is not listed. */
      readonly params: unknown[];
      /** The schema that the word is defined as, if it is one. */
      readonly inner: AnyCheck | undefined;
    }
  | {
      /** A function, a class, a RegExp or another library's schema. */
      readonly kind: 'test';
      /** What its issues say is expected. */
      readonly expected: string;
      readonly class: AnyClass | undefined;
      readonly pattern: RegExp | undefined;
      readonly schema: StandardSchema | undefined;
    }
  | { readonly kind: 'oneOf'; readonly literals: unknown[] }
  | {
      readonly kind: 'object';
      readonly fields: Record<string | symbol, AnyCheck>;
      readonly isExact: boolean;
      /** For a loose object: the rule for the values of its other keys. */
      readonly rest: AnyCheck | undefined;
      /** For a loose object: the rule for its other keys, if it has one. */
      readonly keys: AnyCheck | undefined;
    }
  | { readonly kind: 'arrayOf'; readonly item: AnyCheck }
  | { readonly kind: 'setOf'; readonly item: AnyCheck }
  | {
      readonly kind: 'tupleOf';
      readonly items: AnyCheck[];
      /** The items from this index on may be missing. */
      readonly minLength: number;
      /** For a loose tuple: the rule for any further items. */
      readonly rest: AnyCheck | undefined;
    }
  | { readonly kind: 'recordOf'; readonly key: AnyCheck; readonly value: AnyCheck }
  | { readonly kind: 'mapOf'; readonly key: AnyCheck; readonly value: AnyCheck }
  | { readonly kind: 'allOf'; readonly members: AnyCheck[] }
  | { readonly kind: 'anyOf'; readonly members: AnyCheck[] }
  | { readonly kind: 'not'; readonly inner: AnyCheck }
  | { readonly kind: 'optional'; readonly inner: AnyCheck }
  | { readonly kind: 'nullable'; readonly inner: AnyCheck }
  | { readonly kind: 'refine'; readonly inner: AnyCheck }
  | { readonly kind: 'refineAsync'; readonly inner: AnyCheck }
  | { readonly kind: 'review'; readonly inner: AnyCheck }
  | { readonly kind: 'reviewAsync'; readonly inner: AnyCheck }
  | {
      readonly kind: 'lazy';
      /** The rule is built when this is first read. */
      readonly inner: AnyCheck;
    }
  | {
      readonly kind: 'message';
      readonly inner: AnyCheck;
      /** It is `undefined` where a function words each failure. */
      readonly text: string | undefined;
    }
  | {
      readonly kind: 'annotate';
      readonly inner: AnyCheck;
      readonly annotations: Annotations & { readonly meta?: Readonly<Record<string, unknown>> | undefined };
    }
  | {
      readonly kind: 'withDefault';
      readonly inner: AnyCheck;
      /** The value, or the function that gives it. */
      readonly default: unknown;
    }
  | {
      readonly kind: 'fallback';
      readonly inner: AnyCheck;
      /** The value, or the function that gives it. */
      readonly fallback: unknown;
    }
  | { readonly kind: 'transform'; readonly inner: AnyCheck; readonly output: AnyCheck | undefined }
  | { readonly kind: 'decode'; readonly inner: AnyCheck; readonly output: AnyCheck | undefined };

/** A check of any type, as `partsOf` and `mapParts` take it. */
export interface SomeCheck {
  (value: unknown, ...params: never): boolean;
  readonly issues: (value: unknown, ...params: never) => unknown;
}
