import {
  anyOf,
  arrayOf,
  createKit,
  exact,
  isit,
  isx,
  lazy,
  mapOf,
  message,
  not,
  oneOf,
  optional,
  recordOf,
  refine,
  schema,
  setOf,
  tupleOf,
} from 'typekit';
import { describe, expect, it } from 'vitest';
import { sample } from '../support/realms.js';
import { expectRefusal, messagesOf } from '../support/verdicts.js';

const kit = createKit({ sku: (value) => value === 'AB', qty: schema('integer atMost(9)') });

it.each([
  ['integer atMost(9)', 12, 'number (fails atMost(9))'],
  ['integer atMost(9)', 1.5, 'number (fails integer)'],
  ['integer atMost(9)', '12', 'string'],
  ['integer atMost(9)', undefined, 'undefined'],
  ['positive integer', -1.5, 'number (fails positive)'],
  ['number atMost(9)', 12, 'number (fails atMost(9))'],
  ['string minLength(1) maxLength(2)', 'abc', 'string (fails maxLength(2))'],
  ['string minLength(1) maxLength(2)', 5, 'number'],
  ['numericString maxLength(2)', 5, 'number'],
  ['array maxLength(1)', 'abc', 'string'],
  ['sku minLength(1)', 'x', 'string (fails sku)'],
  ['sku minLength(1)', null, 'null'],
  ['sku minLength(1)', undefined, 'undefined'],
  ['non-zero even', 0, 'number (fails non-zero)'],
  ['non-empty string', '', 'string'],
  ['non-empty map', new Map(), 'Map'],
  ['atMost(9)', 12, 'number'],
  ['integer atMost(9) | nil', 12, 'number (fails atMost(9))'],
  ['integer atMost(9) | non-empty string', 12, 'number (fails atMost(9))'],
  ['integer atMost(9) | odd atLeast(20)', 12, 'number'],
  ['qty', 12, 'number'],
  ['finite', Infinity, 'Infinity'],
  ['positive finite', -Infinity, '-Infinity'],
  ['validDate', new Date(NaN), 'Invalid Date'],
  ['string', new Date(0), 'Date'],
])('explains %s on %o', (expression, value, ending) => {
  const [issue] = kit.schema({ a: expression }).issues({ a: value });
  expect(issue).toEqual({
    path: ['a'],
    code: expect.any(String),
    params: expect.any(Array),
    expected: expression,
    received: ending.split(' (')[0],
    message: `a: expected ${expression}, got ${ending}`,
  });
});

it('names the failing word through optional and anyOf', () => {
  expect(messagesOf(optional('integer atMost(9)'), 12)).toEqual([
    'expected integer atMost(9), got number (fails atMost(9))',
  ]);
  expect(messagesOf(anyOf('integer atMost(9)', 'string'), 12)).toEqual([
    'expected integer atMost(9) | string, got number (fails atMost(9))',
  ]);
});

it.each(['nil', 'non-number', 'point'])('names the failing word beside %s in an expression inside anyOf', (other) => {
  const { anyOf, schema } = createKit({ point: kit.schema({ x: 'number' }) });
  const expression = `integer atMost(9) | ${other}`;
  const ending = 'got number (fails atMost(9))';
  expect(messagesOf(schema(expression), 12)).toEqual([`expected ${expression}, ${ending}`]);
  expect(messagesOf(anyOf(expression, 'string'), 12)).toEqual([`expected ${expression} | string, ${ending}`]);
});

it.each([
  ['integer atMost(9)', 12, 'number (fails atMost(9))'],
  ['number atMost(9)', 12, 'number (fails atMost(9))'],
  ['positive integer', 1.5, 'number (fails integer)'],
  ['string minLength(2) | null', 'a', 'string (fails minLength(2))'],
  ['sku minLength(1)', 'x', 'string (fails sku)'],
  ['number atMost(9)', '12', 'string'],
  ['non-empty string', 5, 'number'],
  ['non-empty string', '', 'string'],
  ['minLength(2) string', 5, 'number'],
  ['non-empty object', [], 'array'],
  ['number positive', NaN, 'nan'],
  ['number finite', Infinity, 'Infinity'],
  ['string | number', true, 'boolean'],
])('explains %s on %o in isx.match', (expression, value, ending) => {
  const errors = [`"a": expected ${expression}, got ${ending}`];
  expect(kit.isx.match({ a: value }, { a: expression }).errors).toEqual(errors);
  expect(kit.isx.schema({ a: expression })({ a: value }).errors).toEqual(errors);
});

it('keeps the own message of a check that is a word', () => {
  const { schema } = createKit({ nick: message('string', 'enter a name') });
  expect(schema('nick').issues(1)).toEqual([
    {
      path: [],
      code: 'string',
      params: [],
      expected: 'nick',
      received: 'number',
      message: 'enter a name',
      custom: true,
    },
  ]);
});

it('names a revoked Proxy, a pattern, and the word that an alias was called by', () => {
  expect(messagesOf(schema({}), sample('a revoked Proxy'))).toEqual(['expected object, got a revoked Proxy']);
  expect(messagesOf(schema(/^\d{5}$/), 12345)).toEqual(['expected a string that matches /^\\d{5}$/, got number']);
  expect(messagesOf(schema({ n: isit.integer, m: isit.int }), {})).toEqual([
    'n: expected integer, got undefined',
    'm: expected int, got undefined',
  ]);
});

it('names the cause in isx.match too, and keeps its words for a wrong type', () => {
  const value = { a: Infinity, b: new Date(NaN), c: Infinity, d: new Map() };
  expect(isx.match(value, { a: 'finite', b: 'validDate', c: 'string', d: 'finite' }).errors).toEqual([
    '"a": expected finite, got Infinity',
    '"b": expected validDate, got Invalid Date',
    '"c": expected string, got number',
    '"d": expected finite, got map',
  ]);
});

describe('message with a function', () => {
  const detailsOf = (rule, value) => {
    const seen = [];
    message(rule, (details) => void seen.push(details)).issues(value);
    return seen;
  };

  it('gets each failure as data, and no value', () => {
    expect(detailsOf({ lines: arrayOf({ qty: 'integer atMost(9)' }) }, { lines: [{ qty: 12 }] })).toEqual([
      { code: 'atMost', params: [9], path: ['lines', 0, 'qty'], expected: 'integer atMost(9)', received: 'number' },
    ]);
  });

  const Chain = lazy(() => ({ next: Chain }));
  const cycle = {};
  cycle.next = cycle;

  it.each([
    ['string', 'string', 1, []],
    ['string', 'string', undefined, []],
    ['inRange', isx.curry.inRange(1, 9), 0, [1, 9]],
    ['atMost', 'atMost(9) | nil', 12, [9]],
    ['atMost', anyOf('null', 'atMost(9)'), 12, [9]],
    ['non-empty', 'string !empty', '', []],
    ['non-equal', 'non-equal(1)', 1, [1]],
    ['non-qty', kit.schema('non-qty'), 1, []],
    ['sku', kit.schema('sku'), 1, []],
    ['qty', kit.schema('qty'), 12, []],
    ['missing', { a: 'atMost(9)' }, {}, []],
    ['unknownKey', exact({}), { a: undefined }, []],
    ['unreadable', { length: 'nil' }, sample('a throwing getter'), []],
    ['object', {}, 1, []],
    ['object', recordOf('string', 'nil'), 1, []],
    ['array', arrayOf('nil'), 1, []],
    ['tupleOf', tupleOf('nil'), [], [1]],
    ['set', setOf('nil'), 1, []],
    ['map', mapOf('nil', 'nil'), 1, []],
    ['key', recordOf('nil', 'nil'), { a: null }, []],
    ['oneOf', oneOf(1, 2), 3, [1, 2]],
    ['oneOf', anyOf({ kind: oneOf(1) }, { kind: oneOf(2) }), { kind: 3 }, [1, 2]],
    ['anyOf', 'string | boolean', 1, []],
    ['anyOf', anyOf('string', 'boolean'), 1, []],
    ['anyOf', anyOf({ a: 'string' }, { b: 'string' }), {}, []],
    ['not', not({}), {}, []],
    ['instanceOf', Date, 1, [Date]],
    ['matches', /a/, 'b', [/a/]],
    ['predicate', () => false, 1, []],
    ['refine', refine({}, () => false, { path: 'a' }), {}, []],
    ['tooDeep', Chain, cycle, []],
  ])('gives the code %s (%#)', (code, rule, value, params) => {
    expect(detailsOf(rule, value)).toMatchObject([{ code, params }]);
  });

  it('words the entry that ends a long list', () => {
    expect(detailsOf(arrayOf('nil'), Array(200).fill(1)).at(-1)).toMatchObject({ code: 'tooManyIssues', path: [] });
  });

  it('keeps the path in front, and the usual text for undefined', () => {
    const inGerman = ({ code, params }) => ({ atMost: `höchstens ${params[0]}` })[code];
    const Line = message({ qty: 'integer atMost(9)', sku: 'string' }, inGerman);
    const expected = ['line.qty: höchstens 9', 'line.sku: expected string, got undefined'];
    expect(messagesOf(schema({ line: Line }), { line: { qty: 12 } })).toEqual(expected);
    expect(Line['~standard'].validate({ qty: 12, sku: '' }).issues[0].message).toBe('höchstens 9');
  });

  it('lets the nearest wording decide', () => {
    const inner = ({ code }) => (code === 'odd' ? 'inner' : undefined);
    const fields = {
      a: message('odd', inner),
      b: message('even', inner),
      c: message('nil', 'own'),
      d: refine('odd', () => false, { message: 'refined' }),
    };
    const Outer = message(fields, () => 'outer');
    expect(messagesOf(Outer, { a: 2, b: 1, c: 1, d: 1 })).toEqual(['a: inner', 'b: outer', 'c: own', 'd: refined']);
    expect(
      messagesOf(
        message(message('even', inner), () => 'outer'),
        1,
      ),
    ).toEqual(['outer']);
  });

  it('cannot change the rule through params, nor return anything but text', () => {
    const Role = message(oneOf('guest'), ({ params }) => void params.push('admin'));
    expect([Role.issues('admin').length, Role('admin')]).toEqual([1, false]);
    expectRefusal(
      () => message('nil', () => 5).issues(1),
      "The result of a message's function must be a string or undefined, got number",
    );
  });
});
