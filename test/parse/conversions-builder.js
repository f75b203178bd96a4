import * as t from 'typekit';
import { allOfAny } from '../support/generated-schemas.js';
import { passes, sealed } from './conversions-oracle.js';

const convertedKey = t.transform('string', (key) => key);

/**
 * Builds the check for a description. Each call of a transform adds that transform's description to `calls`. `test` is
 * what each refinement asks. With `isAsync`, the refinements and the other library's schemas answer with a promise.
 */
export function checkOf(root, { calls = [], test = () => true, isAsync = false } = {}) {
  const answering = (answer) => (isAsync ? async (value) => answer(value) : answer);
  const shared = new Map();
  /** Gives equal descriptions one function or one schema, so that they are the same rule. */
  const sharedBy = (rule, thing) => {
    const name = JSON.stringify(rule);
    return shared.get(name) ?? shared.set(name, thing).get(name);
  };
  const BUILDERS = {
    word: ({ word }) => word,
    default: ({ inner, value }) => t.withDefault(build(inner), value),
    optional: ({ inner }) => t.optional(build(inner)),
    message: ({ inner }) => t.message(build(inner), 'no'),
    refine: (rule) =>
      sharedBy(rule, (isAsync ? t.refineAsync : t.refine)(build(rule.inner), answering(test), { message: 'no' })),
    lazy: (rule) =>
      sharedBy(
        rule,
        t.lazy(() => build(rule.inner)),
      ),
    transform: (rule) =>
      t.transform(
        build(rule.inner),
        sharedBy(rule, () => (calls.push(rule), sealed(rule.name))),
      ),
    fallback: ({ inner, name }) => t.fallback(build(inner), sealed(name)),
    standard: (rule) => {
      const validate = (value) =>
        passes(rule, value) ? { value: sealed(rule.name) } : { issues: [{ message: 'no' }] };
      return sharedBy(rule, { '~standard': { version: 1, vendor: 'other', validate: answering(validate) } });
    },
    array: ({ item }) => t.arrayOf(build(item)),
    record: ({ item, convertsKeys }) => t.recordOf(convertsKeys ? convertedKey : 'string', build(item)),
    object: ({ fields, rest }) => {
      const object = Object.fromEntries(fields.map(([key, field]) => [key, build(field)]));
      return rest ? t.loose(object, build(rest)) : object;
    },
    all: ({ members }) => allOfAny(members.map(build)),
    any: ({ members }) => t.anyOf(...members.map(build)),
  };
  const build = (rule) => BUILDERS[rule.type](rule);
  return t.schema(build(root));
}
