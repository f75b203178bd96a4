// Writes functions that are generic in what they hand to typekit. Their result types stay undecided, so the
// declarations that a compiler emits for them must name typekit's own types.

// Each way to be generic in an argument is a list of type parameters, and the argument's type.
const CHECKS = [
  ['T', 'Check<T>'],
  ['I, O', 'AnyCheck<I, O>'],
  ['C extends AnyCheck', 'C'],
];
const FIELDS = [
  ...CHECKS,
  ['T', 'Check<{ id: T; [key: string]: unknown }>'],
  ['Tag extends string', 'Check<{ kind: Tag } | { kind: "other" }>'],
  ['T', '{ id: Check<T>; size: NumberConstructor }'],
  ['I, O', '{ id: ParsingCheck<I, O> }'],
  ['C extends AnyCheck', '{ id: C }'],
  ['F extends Record<string, AnyCheck>', 'F'],
];
const RULES = [
  ...FIELDS,
  ['E extends string', 'E'],
  ['T', '(value: unknown) => value is T'],
  ['T', 'new () => T'],
  ['T', "{ '~standard': { version: 1; validate(): unknown; types: { input: string; output: T } } }"],
];

/** The names that a call may use. It is written once for each way in which they can be generic. */
const ARGUMENTS = {
  rule: RULES,
  fields: FIELDS,
  check: CHECKS,
  rules: [['Rules extends readonly AnyCheck[]', 'Rules']],
  parsed: [
    ['I, O', 'Parser<O, I>'],
    ['P extends Parser<unknown>', 'P'],
  ],
  tuple: [['Item', 'Check<[Item]>']],
  value: [['Value', 'Value']],
  key: [['Key extends "a" | "b"', 'Key']],
  keys: [['Keys extends readonly ("a" | "b")[]', 'Keys']],
  literal: [['Literal extends string | null', 'Literal']],
  made: [['Made extends new () => object', 'Made']],
  bound: [['Bound extends number', 'Bound']],
  guard: [['Guarded', '(value: unknown) => value is Guarded']],
  test: [['Test extends (value: unknown) => boolean', 'Test']],
  predicates: [['Predicates extends Record<string, (value: unknown) => boolean>', 'Predicates']],
  words: [['Words extends KitWords', 'Words']],
  expression: [['Expression extends string', 'Expression']],
  name: [['Name extends "odd" | "string"', 'Name']],
  table: [['Table extends { string: () => 1 }', 'Table']],
};

const narrowed = (test) => `(${test} ? [value] as const : { value })`;

const COMBINATOR_CALLS = {
  allOf: ['allOf(rule, { n: Number })', 'allOf(...rules)'],
  annotate: ['annotate(rule, {})'],
  anyOf: ['anyOf(rule, Number)', 'anyOf(...rules)'],
  arrayOf: ['arrayOf(rule)'],
  decode: ['decode(rule, (input) => [input])', 'decode(String, () => value, rule)'],
  deepPartial: ['deepPartial(fields)'],
  exact: ['exact(fields)'],
  extend: ['extend(fields, { n: Number })', 'extend({ n: Number }, fields)'],
  fallback: ['fallback(rule, value)'],
  fieldsOf: ['fieldsOf(fields)'],
  lazy: ['lazy(() => rule)'],
  loose: ['loose(fields)', 'loose({ n: Number }, rule)', 'loose(tuple, rule)'],
  mapOf: ['mapOf(rule, rule)'],
  message: ['message(rule, "No")'],
  not: ['not(rule)'],
  nullable: ['nullable(rule)'],
  omit: ['omit(fields)', 'omit({ a: Number, b: Date }, key)', 'omit({ a: Number, b: Date }, ...keys)'],
  oneOf: ['oneOf(literal)', 'oneOf(...keys)'],
  optional: ['optional(rule)'],
  partial: ['partial(fields)'],
  pick: ['pick(fields)', 'pick({ a: Number, b: Date }, key)', 'pick({ a: Number, b: Date }, ...keys)'],
  recordOf: ['recordOf(rule, rule)'],
  refine: ['refine(rule, () => true)', 'refine(rule, guard)', 'refine(String, test)'],
  refineAsync: ['refineAsync(rule, async () => true)'],
  required: ['required(fields)'],
  review: ['review(rule, () => [])'],
  reviewAsync: ['reviewAsync(rule, async () => [])'],
  schema: [
    'schema(rule)',
    'schema({ a: { b: rule } })',
    'schema(rule).assert(value)',
    'schema(rule)["~standard"]',
    narrowed('schema({ id: guard })(value)'),
  ],
  setOf: ['setOf(rule)'],
  transform: ['transform(rule, (input) => [input])', 'transform(String, () => value, rule)'],
  tupleOf: ['tupleOf(rule, Number)', 'tupleOf(Number, optional(rule))', 'tupleOf(...rules)'],
  withDefault: ['withDefault(rule, undefined as never)'],
};

const facade = (name) => [
  narrowed(`${name}.string(value)`),
  narrowed(`${name}.array(value)`),
  narrowed(`${name}.odd(value)`),
  narrowed(`${name}.not.nil(value)`),
  `${name}.curry.instanceOf(made)`,
  `${name}.curry.atLeast(bound)`,
  `${name}.curry.hasKeys(keys)`,
];

/** Only a name with a written type can assert. */
const asserting = (name) => [`(${name}.assert.string(value), value)`, `(${name}.assert.not.nil(value), value)`];

const fluent = (name) => [
  `${name}(value)`,
  `${name}(value).assert.string()`,
  `${name}(value).assert.not.nil()`,
  `${name}(value).assert.instanceOf(made)`,
];

const OTHER_CALLS = {
  compile: ['compile(check)', 'compile(parsed)'],
  createIs: ['createIs(words)', 'createIs(words)(value)'],
  createIsit: ['createIsit(words)', 'createIsit(words)("string")', narrowed('createIsit(words)("string", value)')],
  createIsx: ['createIsx(words)', 'createIsx(words)(value)'],
  createKit: [
    'createKit(predicates)',
    'createKit({ guard })',
    'createKit({ guard }).schema({ a: "guard | nil" })',
    narrowed('createKit({ guard }).isit("guard", value)'),
    'createKit({ check }).arrayOf("check")',
    'createKit({ guard }).pwn.guard',
    'createKit(predicates).schema({ a: "string", b: expression })',
  ],
  createPwn: ['createPwn(words)'],
  createSchemas: ['createSchemas(words)', 'createSchemas(words).arrayOf("string")'],
  createTypeFilter: ['createTypeFilter(words)', 'createTypeFilter(words)(value, { string: (found) => found })'],
  createWords: ['createWords(predicates)', 'createWords({ guard, check })'],
  curry: ['curry(guard)', 'curry(catalog.isAtLeast, bound)', 'curry(catalog.isInstanceOf, made)'],
  define: ['define("own", guard)', 'define("own", check)', 'define("own", test, { type: "object" })'],
  extendIsit: ['extendIsit({ guard })', 'extendIsit(predicates)'],
  is: [...facade('is'), ...asserting('is'), ...fluent('is'), narrowed('is.type(value, "number")')],
  isit: [
    ...facade('isit'),
    ...asserting('isit'),
    'isit(expression)',
    narrowed('isit("non-empty string | nil", value)'),
    narrowed('isit("string")(value)'),
    narrowed('isit(expression, value)'),
    narrowed('isit.a(made, value)'),
  ],
  isx: [...facade('isx'), ...asserting('isx'), ...fluent('isx')],
  parser: ['parser(check)', 'parser(check, { from: {} as Reader })', 'parser(check).safeParse(value)'],
  pwn: [...facade('pwn'), ...asserting('pwn')],
  registry: ['registry.compile(expression)', 'registry.get(name)', narrowed('registry.compile("odd | nil")(value)')],
  toStandard: ['toStandard(check)', 'toStandard(parsed)'],
  typeFilter: [
    'typeFilter(value, (found) => found)',
    'typeFilter(value, { string: (found) => found, "odd | nil": (found) => [found] })',
    'typeFilter(value, { Date: (found) => found, object: typeFilter.yes, other: (found) => ({ found }) })',
    'typeFilter(value, { nil: typeFilter.type, odd: typeFilter.typeClass, date: typeFilter.call, other: typeFilter.error })',
    'typeFilter(1, table)',
    'typeFilter.matcher({ string: () => value })',
  ],
  yes: ['yes(value)'],
  word: [
    'word("own", guard)',
    'word("own", check)',
    'word("own", test)',
    'word(expression, guard, { type: "string" })',
    'word("own", test, { type: "object" })',
  ],
};

/** The parameters that decide what a guard proves. */
const GUARD_PARAMETERS = {
  hasKey: 'expression',
  hasKeys: 'keys',
  isAtLeast: 'bound',
  isEnumCase: 'predicates',
  isInstanceOf: 'made',
  isMultipleOf: 'bound',
};

/** How a function is called. Any guard can be, and another function must be listed here. */
export function callsOf({ name, isGuard, arity }) {
  const listed = COMBINATOR_CALLS[name] ?? OTHER_CALLS[name];
  if (listed || !isGuard) return listed;
  const parameters = GUARD_PARAMETERS[name] ?? Array(arity - 1).fill('undefined as never');
  return [narrowed(`${name}(${['value'].concat(parameters).join(', ')})`)];
}

function helpersFor(call) {
  let signatures = [[]];
  for (const [name, ways] of Object.entries(ARGUMENTS)) {
    if (!new RegExp(`(?<![\\w".])${name}\\b|\\.{3}${name}\\b`).test(call)) continue;
    signatures = signatures.flatMap((others) =>
      ways.map(([generics, type]) => [...others, [generics, `${name}: ${type}`]]),
    );
  }
  return signatures.map(
    (pairs) => `<${pairs.map(([generics]) => generics)},>(${pairs.map(([, given]) => given)}) => ${call}`,
  );
}

/** A module that imports these functions from one path, and exports every helper around them. */
export function writeHelpers(path, functions) {
  const helpers = functions.flatMap(callsOf).flatMap(helpersFor);
  return [
    `import { ${functions.map(({ exported, name }) => `${exported} as ${name}`)} } from '${path}';`,
    "import type { KitWords } from 'typekit/kit';",
    "import type { Parser, Reader } from 'typekit/parse';",
    "import * as catalog from 'typekit/predicates';",
    "import type { AnyCheck, Check, ParsingCheck } from 'typekit/schema';",
    ...helpers.map((helper, index) => `export const helper${index} = ${helper};`),
  ].join('\n');
}
