import fc from 'fast-check';
import * as t from 'typekit';
import { toJsonSchema } from 'typekit/json-schema';
import { describe, expect, it } from 'vitest';
import { parserUnlessRefused } from '../parse/helpers.js';
import { allOfAny, generatedSchemas } from '../support/generated-schemas.js';
import { holdsFor } from '../support/properties.js';
import { DRAFTS, TARGETS, validatorOf } from './validator.js';
import { VALUES } from './values.js';

const RUNS = Number(process.env.JSON_SCHEMA_RUNS ?? 300);

const isJson = (value) => t.isJsonValue(value);
const show = (schema, value) => `${JSON.stringify(schema)} on ${JSON.stringify(value)}`;

/** Counts the verdicts, so that a property cannot hold because nearly everything passes, or nothing. */
function withBothVerdicts(run) {
  const counts = { true: 0, false: 0 };
  run((verdict) => (counts[verdict]++, verdict));
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan((counts.true + counts.false) / 10);
}

function agrees(arbitrary, target) {
  withBothVerdicts((count) =>
    holdsFor(
      [arbitrary],
      ({ check, values }) => {
        const schema = toJsonSchema(check, { target });
        const validate = validatorOf(schema, target);
        for (const value of values()) {
          if (validate(value) !== count(check(value))) expect.fail(`They disagree: ${show(schema, value)}`);
        }
      },
      RUNS,
    ),
  );
}

const WORDS =
  `string number integer boolean null array object plainObject empty blank truthy falsy notNil primitive float
  even odd zero positive negative nonNegative validLength nonBlankString booleanString arrayLike jsonValue undefined
  atLeast(1) atMost(2) greaterThan(1) lessThan(1.5) inRange(0,9) multipleOf(3) multipleOf(0.5) minLength(1) minLength(2)
  maxLength(1) maxLength(0) lengthInRange(1,2) equal(1) equal('a') equal(true) hasKey('a') hasKey(0)`.split(/\s+/);

/** Many rules about one value, which is where keywords are merged and negated. */
const { logic } = fc.letrec((tie) => {
  const word = fc.tuple(fc.constantFrom('', '', 'non-'), fc.constantFrom(...WORDS)).map((parts) => parts.join(''));
  const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((list) => list.join(' '));
  const call = (name, ...args) => fc.tuple(...args).map((given) => [name, ...given]);
  const [inner, literal] = [tie('logic'), fc.constantFrom(0, 1, 1.5, '', 'a', true, false, null)];
  const branch = fc.oneof(
    { arbitrary: call('allOf', inner, inner), weight: 3 },
    { arbitrary: call('anyOf', inner, inner), weight: 3 },
    { arbitrary: call('not', inner), weight: 2 },
    call('nullable', inner),
    call('described', inner),
    call('arrayOf', inner),
    call('recordOf', fc.constantFrom(['schema', 'string'], ['oneOf', 'a', 'length']), inner),
    call('field', fc.constantFrom('a', 'length'), inner, fc.boolean()),
  );
  const leaf = fc.oneof(call('schema', words), call('schema', words), call('oneOf', literal, literal));
  return { logic: fc.oneof({ maxDepth: 3 }, leaf, { arbitrary: branch, weight: 3 }) };
});

const BUILDERS = {
  ...t,
  schema: (words) => allOfAny(words.split(' '), () => t.schema(words)),
  allOf: (...members) => allOfAny(members),
  described: (rule) => t.annotate(rule, { description: 'some' }),
  field: (key, rule, isExact) => (isExact ? t.exact : t.schema)({ [key]: rule }),
};
const build = (call) => (Array.isArray(call) ? BUILDERS[call[0]](...call.slice(1).map(build)) : call);
const plainValues = VALUES.filter((value) => typeof value !== 'string' || value.length < 6);
const logicSchemas = logic.map((call) => ({ call, check: build(call), values: () => plainValues }));

describe('Ajv agrees with the check', () => {
  it.each(DRAFTS)('on generated schemas, in %s', (target) => agrees(generatedSchemas({ json: true }), target));

  it('on those without tuples and records, in openapi-3.0', () =>
    agrees(generatedSchemas({ json: true, without: ['tuple', 'record'] }), 'openapi-3.0'));

  it.each(TARGETS)('on words that are joined and negated, in %s', (target) => agrees(logicSchemas, target));
});

it.each(TARGETS)("passes at least what the check does with unrepresentable: 'any', in %s", (target) => {
  withBothVerdicts((count) =>
    holdsFor(
      [generatedSchemas()],
      ({ check, values }) => {
        const schema = toJsonSchema(check, { target, unrepresentable: 'any' });
        const validate = validatorOf(schema, target);
        for (const value of values(30).filter(isJson)) {
          if (!count(validate(value)) && check(value)) expect.fail(`It refuses too much: ${show(schema, value)}`);
        }
      },
      RUNS,
    ),
  );
});

it.each(['drop', 'keep', 'refuse'])(
  'passes what a parser takes and what it gives, with unknownKeys: %s',
  (unknownKeys) => {
    withBothVerdicts((count) =>
      holdsFor(
        [generatedSchemas({ json: true })],
        ({ check, values }) => {
          const parse = parserUnlessRefused(check, { unknownKeys });
          if (!parse) return;
          const [input, output] = ['input', 'output'].map((io) => toJsonSchema(parse, { io, unrepresentable: 'any' }));
          const [takes, gives] = [validatorOf(input), validatorOf(output)];
          for (const value of values()) {
            const result = parse.safeParse(value);
            if (!count(result.success)) continue;
            if (!takes(value)) expect.fail(`It refuses an input: ${show(input, value)}`);
            if (!gives(result.value)) expect.fail(`It refuses an output: ${show(output, result.value)}`);
          }
        },
        RUNS,
      ),
    );
  },
);
