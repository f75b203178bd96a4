import fc from 'fast-check';
import * as t from 'typekit';
import { descriptions, refinement, valueFor } from './schema-descriptions.js';

/** `allOf` refuses rules whose types have no value in common. Behind `lazy` it cannot tell, and they mean the same. */
export function allOfAny(members, join = () => t.allOf(...members)) {
  try {
    return join();
  } catch (error) {
    if (!error.message.startsWith('No value can pass both')) throw error;
    return t.allOf(...members.map((member) => t.lazy(() => member)));
  }
}

/** The check for a description. A transform gives its value back, and a default is `null`, made to pass by `nullable`. */
export function checkOf(root) {
  const build = (rule) => {
    switch (rule.type) {
      case 'leaf':
        return rule.source;
      case 'oneOf':
        return t.oneOf(...rule.literals);
      case 'self':
        return t.lazy(() => check);
      case 'object': {
        const fields = Object.fromEntries(rule.fields.map(([key, field]) => [key, build(field)]));
        return rule.isExact ? t.exact(fields) : fields;
      }
      case 'array':
        return t.arrayOf(build(rule.item));
      case 'tuple':
        return t.tupleOf(...rule.items.map(build));
      case 'record':
        return t.recordOf(build(rule.key), build(rule.item));
      case 'set':
        return t.setOf(build(rule.item));
      case 'map':
        return t.mapOf(build(rule.key), build(rule.item));
      case 'all':
        return allOfAny(rule.members.map(build));
      case 'any':
        return t.anyOf(...rule.members.map(build));
      case 'lazy':
        return t.lazy(() => build(rule.inner));
      case 'message':
        return t.message(build(rule.inner), 'no');
      case 'annotate':
        return t.annotate(build(rule.inner), { description: 'some' });
      case 'refine':
        return t.refine(build(rule.inner), refinement);
      case 'withDefault':
        return t.withDefault(t.nullable(build(rule.inner)), null);
      case 'transform':
        return t.transform(build(rule.inner), (value) => (rule.onCall?.(), value));
      default:
        return t[rule.type](build(rule.inner));
    }
  };
  const check = t.schema(build(root));
  return check;
}

export const SEEDS = fc.noBias(fc.integer({ min: 1, max: 2147483646 }));

/** Park and Miller's generator. fast-check's own streams are too slow for this many draws. */
export function randomFrom(seed) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) >> 4;
}

/**
 * Schemas, recursive ones included, each with its `description`, its `check`, and `values()` to try it on.
 * The options are those of `descriptions` and `valueFor`.
 */
export function generatedSchemas(options = {}) {
  return fc.tuple(descriptions(options), SEEDS).map(([description, seed]) => ({
    description,
    check: checkOf(description),
    values(count = 12) {
      const random = randomFrom(seed);
      return Array.from({ length: count }, () => valueFor(description, random, options));
    },
  }));
}
