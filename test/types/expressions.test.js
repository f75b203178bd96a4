// One table holds the type-level parser to the run-time one: what the library answers here becomes a program to compile.
import { inspect } from 'node:util';
import { createSchemas, createTypeFilter, createWords } from 'typekit/kit';
import * as predicates from 'typekit/predicates';
import { expect, it } from 'vitest';
import { SUCCESS } from '../support/project.js';
import { COMPILERS, useTypedProject } from './compilers.js';

/** The types know each of these parameters as a literal. */
const LITERAL_LISTS = [
  ...['spy()', 'spy( )', 'spy(1)', 'spy(-1.5,true , false,null)', 'spy(\n1,\t2\r)', 'spy("")', `spy('a', "b")`],
  ...['spy(0n)', 'spy(-12n, 9007199254740993n)'],
  ...[`spy("it's")`, `spy('say "a"')`, 'spy("a | b")', 'spy("a, b) (c")', 'spy(" a\tb ")', 'spy("!non-")'],
  ...[String.raw`spy("\"\\\/\b\f\n\r\t")`, String.raw`spy('\'')`, String.raw`spy("\\", "\\\"")`],
];

/** Of these they know only the kind. */
const WIDE_LISTS = [
  ...['spy(+1, 1.0, .5, 1., 007, 1e3, 1E-2)', 'spy(Infinity, -Infinity, +Infinity)', String.raw`spy("a\u00E9b")`],
];

const VALID = [
  ...['string', ' string\t|\nnil ', 'string|nil', '!string', 'non-!string', '!!non-nil', 'non-empty string | null'],
  ...['string()', '!string( )', 'inRange(1, 9)', '!inRange(1,9)', 'inRange(1, 9)|nil', 'nil | atLeast(1) atMost(9)'],
  ...['minLength(1) !array', 'hasKey("a")', 'hasKey("a | nil")', 'hasKey("|") | boolean', 'non-hasKey(1) number'],
  ...['equal(null)', 'null | equal("a") | boolean', 'number | nan', 'primitive !string !nil'],
  ...['atLeast(1n)', 'bigint atMost(9n) | nil', 'primitive !greaterThan(0n)'],
  ...LITERAL_LISTS,
  ...WIDE_LISTS,
];

const INVALID = [
  ...['', ' ', '|', 'string |', '| string', 'string || nil', '!', 'non-', 'string !', '! string', 'strnig', 'String'],
  ...['inRange', 'inRange()', 'inRange(1)', 'inRange(1, 2, 3)', 'inRange (1, 9)', 'inRange("1", 9)', 'string(1)'],
  ...['instanceOf("Date")', 'unknown(1)', 'unknown("a | string")', '(string)', 'string)', 'spy(', 'spy(1', 'spy(1,)'],
  ...['spy(,)', 'spy(1 2)', 'spy(1)nil', 'spy(1)(2)', 'spy(1))', 'spy(a)', 'spy(NaN)', 'spy(undefined)'],
  ...['spy(0x10)', 'spy(0b1)', 'spy(1_000)', 'spy(- 1)', 'spy(1e)', 'spy(.)', 'spy(truer)', 'spy([1])', 'spy(`a`)'],
  ...['spy(1.5n)', 'spy(1e3n)', 'spy(01n)', 'spy(+1n)', 'spy(0x1n)', 'spy(-0x1n)', 'spy(1_0n)', 'spy(n)', 'spy(1N)'],
  ...['spy("a)', `spy("a')`, 'spy("a"b)', String.raw`spy("\x41")`, String.raw`spy("\u12")`, String.raw`spy("a\")`],
];

const SAMPLES = [undefined, null, true, 0, 5, 5n, NaN, '', 'a', [], [1], { a: 1 }, { 'a | nil': 1 }, { '|': 1 }];

let seen;
const spy = (_value, ...params) => (seen = params);
const words = createWords({ ...predicates, spy });
const { schema } = createSchemas(words);
const typeFilter = createTypeFilter(words);

const HEADER = `
  import type { Infer } from 'typekit';
  import { createSchemas, createTypeFilter, createWords } from 'typekit/kit';
  import * as predicates from 'typekit/predicates';
  import type { Alternatives } from './node_modules/typekit/dist/types/registry/types/terms.js';

  const words = createWords({ ...predicates, spy: (_value: unknown, ..._params: unknown[]): boolean => true });
  const { schema } = createSchemas(words);
  const { matcher } = createTypeFilter(words);
  type Params<Text> = Alternatives<Text> extends [{ params: infer List }] ? List : never;
  declare function fits<Wide>(): <Narrow extends Wide>(value: Narrow) => void;`;

const source = (value) => inspect(value, { breakLength: Infinity });
const refused = (line) => `// @ts-expect-error\n${line}`;

/** The inferred type has every sample that passes, and the key covers none that fails. */
function verdictLines(expression) {
  const text = JSON.stringify(expression);
  const show = typeFilter.matcher({ [expression]: () => true, other: () => false });
  const lines = SAMPLES.flatMap((sample) => [
    schema(expression)(sample) ? `fits<Infer<typeof check>>()(${source(sample)});` : [],
    show(sample) ? [] : refused(`show(${source(sample)});`),
  ]);
  return [`{ const check = schema(${text}); const show = matcher({ ${text}: () => true });`, ...lines.flat(), '}'];
}

function parameterLines(expression) {
  schema(expression)(0);
  const type = `Params<${JSON.stringify(expression)}>`;
  const reverse = LITERAL_LISTS.includes(expression) ? [`fits<${source(seen)}>()({} as ${type});`] : [];
  return [`fits<${type}>()(${source(seen)});`, ...reverse];
}

const project = useTypedProject();

it.each(INVALID)('refuses %j at run time', (expression) => {
  expect(() => schema(expression)).toThrow(TypeError);
});

it.each(COMPILERS)('gives the same answers on %s', async (compiler) => {
  const lines = [
    HEADER,
    ...VALID.flatMap(verdictLines),
    ...[...LITERAL_LISTS, ...WIDE_LISTS].flatMap(parameterLines),
    ...INVALID.map((expression) => refused(`schema(${JSON.stringify(expression)});`)),
  ];
  project.write('table.ts', lines.join('\n'));
  expect(await project.compile(compiler, ['table.ts'], { skipLibCheck: true })).toEqual(SUCCESS);
});
