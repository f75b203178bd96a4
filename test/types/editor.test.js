import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { useTypedProject } from './compilers.js';

const { service, file, type } = useTypedProject().createEditor();

const HEADER = `
  import * as t from 'typekit';
  import { createKit, is, isit, isx, pwn, registry, schema, typeFilter } from 'typekit';
  import { createIsit, createSchemas, createTypeFilter, createWords } from 'typekit/kit';
  import * as mini from 'typekit/mini';
  import { parser } from 'typekit/parse';
  declare global { interface TypekitPredicates { postcode: (value: unknown) => value is string } }
  declare const x: string | number;
  const words = createWords({ isString: t.isString, isInteger: t.isInteger, isSlug: (value) => value });
  const User = schema({ id: 'integer', name: t.optional('string') });
`;
const STRICT = 'declare global { interface TypekitOptions { strictWords: true } }\n';

/** Types all the lines at once, since each edit costs a new checker, and asks at the `‸` of each. */
function askEach(lines, ask, options = '') {
  let text = HEADER + options;
  const spans = lines.map((line) => {
    const start = text.length;
    text += `{ ${line.replace('‸', '')}; }\n`;
    return { start, end: text.length, cursor: start + '{ '.length + line.indexOf('‸') };
  });
  type(text);
  return Object.fromEntries(lines.map((line, index) => [line, ask(spans[index])]));
}

function completions({ cursor }) {
  const found = service.getCompletionsAtPosition(file, cursor, {});
  return found?.entries.map(({ name }) => name.replace(/^"(.*)"$/, '$1')) ?? [];
}

function errors({ start, end }) {
  const found = service.getSemanticDiagnostics(file).filter((error) => error.start >= start && error.start < end);
  return found.map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'));
}

const hover = ({ cursor }) => service.getQuickInfoAtPosition(file, cursor);

/** Expects each answer to be what the table has under its line. */
function expectEach(table, ask, options) {
  expect(askEach(Object.keys(table), ask, options)).toEqual(table);
}

const forAll = (lines, answer) => Object.fromEntries(lines.map((line) => [line, answer]));
const offering = (...names) => expect.arrayContaining(names);

/** Every place that takes an expression, with `$` for it. */
const PLACES = [
  ...[
    'isit($)',
    'isit($, x)',
    "isit(['string', $], x)",
    "isit(['string', $])",
    'registry.compile($)',
    'schema({ a: { b: $ } })',
  ],
  ...['schema', 'optional', 'nullable', 'arrayOf', 'setOf', 'not'].map((name) => `t.${name}($)`),
  ...['anyOf', 'allOf', 'tupleOf', 'recordOf', 'mapOf'].map((name) => `t.${name}('string', $)`),
  ...['exact', 'partial', 'required'].map((name) => `t.${name}({ a: $ })`),
  ...[
    "t.recordOf($, 'string')",
    't.lazy(() => ({ a: $ }))',
    "t.message($, '')",
    't.annotate($, {})',
    't.withDefault($, 1)',
  ],
  ...['t.extend(User, { a: $ })', "t.pick({ a: $ }, 'a')", "t.omit({ a: $ }, 'a')", 't.refine({ a: $ }, () => true)'],
  ...['t.transform($, String)', "t.transform('string', Number, $)"],
  ...['typeFilter(x, { $: () => 0 })', 'typeFilter(x, { $: (value) => value })', 'typeFilter.matcher({ $: () => 0 })'],
];

/** Under strict words, an editor cannot tell what is typed here: the call has an error, and it infers too little. */
const LOOSE_PLACES = ['schema({ a: $, b: (value) => value })'];

const everywhere = (expression, places = [...PLACES, ...LOOSE_PLACES]) =>
  places.map((place) => place.replace('$', `'${expression}'`));

describe.each([
  ['by default', ''],
  ['under strictWords', STRICT],
])('completions %s', (_, options) => {
  it('are offered wherever an expression goes', () => {
    const offered = offering('number positive | nil', 'number postcode | nil');
    const places = options ? PLACES : [...PLACES, ...LOOSE_PLACES];
    expectEach(forAll(everywhere('number pos‸ | nil', places), offered), completions, options);
  });

  it('are offered at any position', () => {
    const table = {
      "schema('‸')": offering('string', 'postcode', 'minLength'),
      "schema('array‸')": offering('arrayBuffer'),
      "schema('pos‸ integer')": offering('positive integer'),
      "schema('string str‸')": offering('string string'),
      "schema('string ‸')": offering('string postcode'),
      "schema('string |‸')": offering('string |nil'),
      "schema('string | ‸ | nil')": offering('string | odd | nil'),
      "schema('‸ string')": offering('truthy string'),
      "schema('finite ‸ odd')": offering('finite positive odd'),
      "schema('non-em‸ string')": offering('non-empty string'),
      "schema('!‸')": offering('!nil'),
      [`schema('equal("|") | atL‸(1)')`]: offering('equal("|") | atLeast(1)'),
      "isit('positive int‸', x)": offering('positive integer'),
      "createKit({ sku: (value) => value }).isit('!sk‸', x)": offering('!sku'),
    };
    expectEach(table, completions, options);
  });

  it("list a table's keys", () => {
    const tables = [
      'typeFilter(x, { ‸ })',
      'typeFilter(x, { st‸ })',
      'typeFilter(x, { odd: (n) => n, ‸ })',
      'typeFilter.matcher({ ‸ })',
    ];
    expectEach(forAll(tables, offering('string', 'class', 'postcode', 'other')), completions, options);
  });
});

it('offers only the words that can stand there', () => {
  const lines = ["isit('‸', x)", "schema('‸')", "createSchemas(words).schema('‸')"];
  const [inIsit, inSchema, inKit] = Object.values(askEach(lines, completions));
  expect(inIsit).toContain('boolish');
  expect(inSchema).not.toContain('boolish');
  expect(inSchema).not.toContain('instanceOf');
  expect(inKit.sort()).toEqual(['integer', 'slug', 'string']);
});

describe('a misspelt word', () => {
  const named = expect.stringContaining('UnknownWord<"interger">');

  it('is named under strictWords', () => {
    expectEach(forAll(everywhere('number interger | nil'), expect.arrayContaining([named])), errors, STRICT);
  });

  it('is no error without the option', () => {
    expectEach(forAll(everywhere('number interger | nil'), []), errors);
  });

  it('is named with createWords, as is a wrong list of parameters', () => {
    const table = {
      "createIsit(words)('string | interger', x)": [named],
      "createSchemas(words).schema({ n: 'interger' })": [named],
      'createTypeFilter(words)(x, { interger: () => 0 })': [named],
      "createSchemas(createWords({ isInRange: t.isInRange })).schema('inRange(1)')": [
        expect.stringContaining('WrongParameters<"inRange", [min: number, max: number]>'),
      ],
    };
    expectEach(table, errors);
  });
});

describe.each([
  ['by default', ''],
  ['under strictWords', STRICT],
])('what is no rule, %s,', (_, options) => {
  const HINT = 'AnyRule | Hint<"write arrayOf(rule) for a list, and oneOf(value) for a fixed value">';

  /** The text that each error marks, and the type that its first line asks for. */
  const faults = ({ start, end }) =>
    service
      .getSemanticDiagnostics(file)
      .filter((error) => error.start >= start && error.start < end)
      .map((error) => [
        error.file.text.slice(error.start, error.start + error.length),
        /to (?:parameter of )?type '(.+)'\.$/m.exec(ts.flattenDiagnosticMessageText(error.messageText, '\n'))[1],
      ]);

  it('is marked where it stands, with a hint', () => {
    const values = ["['string']", '[]', '5', 'true', 'null', 'undefined', 'new Date()', 't.isInRange'];
    const inField = [
      'schema({ a: $ })',
      't.partial({ b: { a: $ } })',
      't.extend(User, { a: $ })',
      't.refine({ a: $ }, () => true)',
    ];
    const inKits = ['mini.schema({ a: $ })', 'createSchemas(words).schema({ a: $ })'];
    const rows = values.flatMap((value) => [
      ...[...inField, ...inKits].map((place) => [place.replace('$', value), [['a', HINT]]]),
      ...['schema($)', "t.anyOf('nil', $)"].map((place) => [place.replace('$', value), [[value, HINT]]]),
    ]);
    expectEach(Object.fromEntries(rows), faults, options);
  });

  it('is told in a few lines', () => {
    const lines = [
      `Type 'string[]' is not assignable to type '${HINT}'.`,
      "  Type 'string[]' is not assignable to type 'ObjectOfRules'.",
      "    Index signature for type 'string' is missing in type 'string[]'.",
    ];
    const table = {
      "schema({ a: ['string'] })": [lines.join('\n')],
      "t.partial('string')": ["Argument of type 'string' is not assignable to parameter of type 'FieldsSource'."],
    };
    expectEach(table, errors, options);
  });
});

it('shows the type of a derived schema plainly on hover', () => {
  const types = {
    't.extend(User, { born: Date })': 'Check<{ id: number; name?: string | undefined; born: Date; }, []>',
    "t.pick(User, 'id')": 'Check<{ id: number; }, []>',
    "t.omit(User, 'id')": 'Check<{ name?: string | undefined; }, []>',
    't.partial(User)': 'Check<{ id?: number | undefined; name?: string | undefined; }, []>',
    't.required(User)': 'Check<{ id: number; name: string; }, []>',
    "t.refine({ id: 'integer' }, ({ id }) => id)": 'Check<{ id: number; }, []>',
    "schema({ z: t.optional('null'), y: 'null', b: t.optional('null'), a: 'null' })":
      'Check<{ y: null; a: null; z?: null | undefined; b?: null | undefined; }, []>',
    "t.annotate('integer', {})": 'Check<number, []>',
    "t.tupleOf('string', /a/)": 'Check<[string, string], []>',
    "t.transform('string', Number)": 'ParsingCheck<string, number>',
    "schema({ n: t.withDefault('integer', 1) })": 'ParsingCheck<{ n?: number | undefined; }, { n: number; }>',
  };
  const rows = Object.entries(types).map(([code, shown]) => [`const re‸sult = ${code}`, `const result: t.${shown}`]);
  expectEach(Object.fromEntries(rows), (span) =>
    ts.displayPartsToString(hover(span).displayParts).replace(/\s+/g, ' '),
  );
});

describe('a field of a checked value', () => {
  const NOTE = `const Note = schema({
    /** Docs of tag */ tag: t.optional('string'),
    /** Docs of text */ text: 'string',
    size: t.withDefault('integer', 1),
  });\n`;
  const values = [
    ...['Note', 't.extend(Note, { id: Number })', "t.pick(Note, 'tag', 'text')", "t.omit(Note, 'size')"],
    ...['t.partial(Note)', 't.required(Note)'],
  ].flatMap((check) => [`${check}.assert(x)`, `parser(${check}).parse(x)`]);
  const reading = (field) => values.map((value) => `${value}.‸${field}`);

  it.each(['tag', 'text'])('shows the docs of its rule: %s', (field) => {
    const docs = (span) => ts.displayPartsToString(hover(span).documentation);
    expectEach(forAll(reading(field), `Docs of ${field}`), docs, NOTE);
  });

  it.each(['tag', 'text'])('has its rule as its one definition: %s', (field) => {
    const places = ({ cursor }) => service.getDefinitionAtPosition(file, cursor).map(({ textSpan }) => textSpan.start);
    expectEach(forAll(reading(field), [(HEADER + NOTE).indexOf(`${field}: `)]), places, NOTE);
  });
});

it("offers none of a check's phantom members", () => {
  const members = ({ cursor }) =>
    service
      .getCompletionsAtPosition(file, cursor, { includeCompletionsWithInsertText: true })
      .entries.map(({ name }) => name);
  const [ofCheck, ofFunction] = Object.values(askEach(["t.withDefault('nil', null).‸not", '(() => 0).‸call'], members));
  expect(ofCheck.filter((name) => !ofFunction.includes(name)).sort()).toEqual([
    'assert',
    'curry',
    'issues',
    'not',
    '~standard',
  ]);
});

it('shows a meaning and an example on hovering over a callee', () => {
  const callees = [
    't.isOdd',
    't.isArray',
    't.isInRange',
    'pwn.odd',
    'isit.string',
    'is.string',
    'isx.date',
    't.arrayOf',
  ];
  const lines = callees.map((callee) => `${callee.slice(0, -1)}‸${callee.at(-1)}('string')`);
  expectEach(forAll(lines, [expect.stringMatching(/^An? .+\.$/), 'example']), (span) => {
    const { documentation, tags } = hover(span);
    return [ts.displayPartsToString(documentation), tags?.[0]?.name];
  });
});
