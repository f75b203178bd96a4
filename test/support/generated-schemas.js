import fc from 'fast-check';
import * as t from 'typekit';
import { descriptions, objectionsTo, refinement, SUBSTITUTE, valueFor } from './schema-descriptions.js';

/** `allOf` refuses rules whose types do not fit each other. Behind `lazy` it cannot tell, and they mean the same. */
export function allOfAny(members, join = () => t.allOf(...members)) {
  try {
    return join();
  } catch (error) {
    if (!/^No value can pass both| can never fail beside /.test(error.message)) throw error;
    return t.allOf(...members.map((member) => t.lazy(() => member)));
  }
}

const converterOf = (rule) => (value) => {
  rule.onCall?.();
  if (rule.type === 'decode' && !refinement(value)) throw new SyntaxError('Undecodable');
  return value;
};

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
        if (rule.rest) return t.loose(fields, build(rule.rest), rule.key && { keys: build(rule.key) });
        return rule.isExact ? t.exact(fields) : fields;
      }
      case 'array':
        return t.arrayOf(build(rule.item));
      case 'tuple': {
        const tuple = t.tupleOf(...rule.items.map(build));
        return rule.rest ? t.loose(tuple, build(rule.rest)) : tuple;
      }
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
      case 'review':
        return t.review(build(rule.inner), (value) => objectionsTo(value).map((path) => ({ path, message: 'no' })));
      case 'fallback':
        return t.fallback(build(rule.inner), SUBSTITUTE);
      case 'transform':
      case 'decode':
        return t[rule.type](build(rule.inner), converterOf(rule), rule.output && build(rule.output));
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
