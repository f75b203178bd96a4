import {
  allOf,
  annotate,
  anyOf,
  arrayOf,
  createKit,
  curry,
  exact,
  isEqual,
  lazy,
  message,
  nullable,
  oneOf,
  optional,
  refine,
  schema,
  transform,
  tupleOf,
  withDefault,
} from 'typekit';
import { describe, expect, it } from 'vitest';
import { sample } from '../support/realms.js';
import { counted } from '../support/nest.js';
import { errorOf, expectVerdicts, messagesOf } from '../support/verdicts.js';

const card = { pan: 'string', kind: oneOf('card'), cvc: 'string' };
const cash = { kind: oneOf('cash') };
const gift = { kind: oneOf('gift'), code: 'string' };
const kit = createKit({ card: schema(card), cash: schema(cash) });
const MISSING = ['pan: expected string, got undefined', 'cvc: expected string, got undefined'];
const taggedBy = (kind) => anyOf({ ...card, kind }, cash);

describe.each([
  ['plain objects', anyOf(card, cash)],
  ['exact objects', anyOf(exact(cash), exact(card))],
  ['a nested union', anyOf(anyOf(cash, 'null'), anyOf(card))],
  [
    'lazy rules',
    anyOf(
      lazy(() => card),
      lazy(() => cash),
    ),
  ],
  [
    'a lazy union with other values',
    anyOf(
      lazy(() => anyOf('string | nil', oneOf(1), /a/, arrayOf('nil'), tupleOf(), card)),
      cash,
    ),
  ],
  ['words', kit.anyOf('card', 'cash')],
  ['an expression of words', kit.anyOf('card | cash', 'null')],
  ['optional alternatives', anyOf(optional(card), withDefault(cash, { kind: 'cash' }))],
  ['allOf', anyOf(allOf('object', card), cash)],
  [
    'wrappers',
    anyOf(
      annotate(refine(card, Boolean), {}),
      transform(
        message(cash, () => undefined),
        String,
      ),
    ),
  ],
  ['a tag that is lazy', taggedBy(lazy(() => oneOf('card')))],
  ['a tag that is a union', taggedBy(anyOf(oneOf('card'), 'equal("card")'))],
  ['a tag that is an expression', taggedBy('string equal("card")')],
  ['a tag that is described', taggedBy(annotate(oneOf('card'), { title: 'Kind' }))],
])('a tag in %s', (_, Payment) => {
  it("gives its alternative's verdict and issues", () => {
    expectVerdicts(Payment, [{ kind: 'cash' }, { kind: 'card', pan: '', cvc: '' }], [{ pan: '', cvc: '' }, 5]);
    expect(messagesOf(Payment, { kind: 'card' })).toEqual(MISSING);
  });

  it('is one issue at its own path when it is unknown', () => {
    const [issue, ...more] = Payment.issues({ kind: 'cheque', pan: '', cvc: '' });
    expect([issue.path, issue.expected.split(' | ').sort(), more]).toEqual([['kind'], ['"card"', '"cash"'], []]);
  });
});

it('tries no alternative but the one that the tag picks', () => {
  const probe = counted(() => true);
  const alternatives = Array.from({ length: 32 }, (_, kind) => ({ probe, version: oneOf(1), kind: oneOf(kind) }));
  for (const Union of [anyOf(...alternatives), alternatives.reduce((union, next) => anyOf(union, next))]) {
    probe.calls = 0;
    expect([Union({ version: 1, kind: 31 }), Union({ version: 1, kind: 32 }), probe.calls]).toEqual([true, false, 1]);
  }
});

it.each([
  [optional(oneOf('card')), undefined, '"card" | undefined | "cash"'],
  [withDefault(oneOf('card'), 'card'), undefined, '"card" | undefined | "cash"'],
  [nullable(oneOf('card')), null, '"card" | null | "cash"'],
  ['null', null, 'null | "cash"'],
  ['nil', undefined, 'null | undefined | "cash"'],
  [oneOf(NaN), NaN, 'NaN | "cash"'],
])('takes a tag that is missing, null or NaN (%#)', (rule, kind, tags) => {
  expect(messagesOf(taggedBy(rule), { kind })).toEqual(MISSING);
  expect(messagesOf(taggedBy(rule), { kind: 1 })).toEqual([`kind: expected ${tags}, got number`]);
});

it('lists no tags if one is a secret', () => {
  const secret = curry(isEqual, 's3cret');
  for (const rule of [secret, lazy(() => optional(secret)), createKit({ secret }).schema('secret')]) {
    expect(messagesOf(taggedBy(rule), { kind: 's3cret' })).toEqual(MISSING);
    expect(taggedBy(rule).issues({ kind: 'guess' })).toMatchObject([
      { code: 'anyOf', params: [], expected: 'a known tag', message: 'kind: expected a known tag, got string' },
    ]);
  }
});

it('takes no field for a tag that may hold more than literals', () => {
  const words = createKit({ mine: (value) => value === 'debit' });
  for (const kind of [anyOf(oneOf('card'), /debit/), optional('string'), words.schema('mine | null'), 'non-null']) {
    expect(anyOf({ kind }, cash, gift)({ kind: 'debit' })).toBe(true);
  }
});

it('goes by a second tag among alternatives that share the first', () => {
  const Event = anyOf(
    { kind: oneOf('key'), way: oneOf('up'), at: 'number' },
    { kind: oneOf('key'), way: oneOf('down') },
    cash,
  );
  expect(messagesOf(Event, { kind: 'key', way: 'up' })).toEqual(['at: expected number, got undefined']);
  expect(messagesOf(Event, { kind: 'key' })).toEqual(['way: expected "up" | "down", got undefined']);
  expect(messagesOf(Event, { way: 'up' })).toEqual(['kind: expected "key" | "cash", got undefined']);
});

it('prefers the tag that tells the most alternatives apart', () => {
  const of = (size, kind) => ({ size: oneOf(size), kind: oneOf(kind) });
  expect(messagesOf(anyOf(of(1, 'a'), of(1, 'b'), of(2, 'c')), {})).toEqual([
    'kind: expected "a" | "b" | "c", got undefined',
  ]);
});

it('has no tag in a literal that all alternatives share', () => {
  const Union = anyOf({ version: oneOf(1), a: 'string' }, { version: oneOf(1), a: 'string', b: 'string' });
  expect(messagesOf(Union, {})).toEqual(['version: expected 1, got undefined', 'a: expected string, got undefined']);
});

describe('beside alternatives without a tag', () => {
  const Payment = anyOf({ legacy: 'string' }, card, cash);

  it('still tries those, whatever the tag', () => {
    expectVerdicts(Payment, [{ legacy: '' }, { legacy: '', kind: 'card' }, { legacy: '', kind: 1 }], [{ kind: 1 }]);
    const open = lazy(() => anyOf(gift, { code: 'number' }));
    expectVerdicts(anyOf(card, cash, open, 'date'), [{ kind: 'card', code: 1 }, new Date()], [{ kind: 'card' }]);
  });

  it('keeps the written order', () => {
    const later = counted(() => true);
    expect(anyOf({ legacy: 'string' }, { later, ...cash }, card)({ legacy: '', kind: 'cash' })).toBe(true);
    expect(later.calls).toBe(0);
  });

  it('speaks of those only when the tag is missing', () => {
    expect(messagesOf(Payment, { kind: 'card' })).toEqual(MISSING);
    expect(messagesOf(Payment, { kind: 1 })).toEqual(['kind: expected "card" | "cash", got number']);
    expect(messagesOf(Payment, {})).toEqual(['legacy: expected string, got undefined']);
    expect(messagesOf(anyOf(card, cash, 'date'), {})).toEqual(['kind: expected "card" | "cash", got undefined']);
  });
});

it('reads a tag as it reads any field', () => {
  const Sized = anyOf({ length: oneOf(1) }, { length: oneOf(2) });
  expect(messagesOf(Sized, sample('a throwing getter'))).toEqual(['length: expected 1 | 2, got a getter that throws']);
  expectVerdicts(Sized, [Object.create({ length: 1 })], [[0], 'a', sample('a revoked Proxy')]);
});

it('finds the tag once a lazy rule can be built', () => {
  const Payment = anyOf(
    cash,
    lazy(() => Card),
  );
  expect(Payment({ kind: 'cash' })).toBe(true);
  expect(errorOf(() => Payment({ kind: 'card' }))).toBeInstanceOf(ReferenceError);
  const Card = schema(card);
  expect(messagesOf(Payment, { kind: 'card' })).toEqual(MISSING);
});

describe('without a tag', () => {
  it('speaks of the alternative that comes closest', () => {
    const Contact = anyOf({ mail: 'string', name: 'string' }, { phone: 'string', code: 'number' });
    expect(messagesOf(Contact, { phone: '' })).toEqual(['code: expected number, got undefined']);
    expect(messagesOf(Contact, { phone: '', name: '' })).toEqual([
      'expected { mail: string } | { code: number }, got object',
    ]);
  });

  it('takes a failed refinement for a near miss', () => {
    const Range = refine({ from: 'number', to: 'number' }, ({ from, to }) => from < to, { message: 'backwards' });
    expect(messagesOf(anyOf('null', Range), { from: 2, to: 1 })).toEqual(['backwards']);
    expect(messagesOf(anyOf({ at: 'number' }, Range), { from: 2, to: 1 })).toEqual([
      'expected { at: number } | { … }, got object',
    ]);
  });
});

describe('the tag still picks the alternative', () => {
  const UNKNOWN = ['kind: expected "card" | "cash", got string'];

  it.each([
    ['optional', optional(card)],
    ['given a default', kit.withDefault(card, { kind: 'card', pan: '', cvc: '' })],
  ])('when that is %s', (_, alternative) => {
    expect(messagesOf(anyOf(alternative, cash), { kind: 'other' })).toEqual(UNKNOWN);
  });

  it('when the tag has a default, and is missing', () => {
    expect(messagesOf(taggedBy(kit.withDefault(oneOf('card'), 'card')), {})).toEqual(MISSING);
  });

  it('when all the alternatives share one of their literals', () => {
    const Union = anyOf({ ...card, kind: oneOf('card', 'any') }, { kind: oneOf('cash', 'any') });
    expect(messagesOf(Union, { kind: 'card' })).toEqual(MISSING);
  });

  it('beside one that no object passes', () => {
    expect(
      messagesOf(
        anyOf(
          allOf(
            'string',
            lazy(() => gift),
          ),
          card,
          cash,
        ),
        { kind: 'gift' },
      ),
    ).toEqual(UNKNOWN);
  });

  it('beside one without a tag, and asks no predicate of the others', () => {
    const other = counted(() => true);
    const Union = anyOf({ first: other, kind: oneOf('gift') }, cash, { id: 'integer' });
    expect([Union({ kind: 'cash' }), other.calls]).toEqual([true, 0]);
  });
});

it('lists all that each of several near alternatives lacks', () => {
  const Union = anyOf({ a: 'string', b: 'string' }, { c: 'string', d: 'string' });
  expect(messagesOf(Union, {})).toEqual(['expected { a: string, b: string } | { c: string, d: string }, got object']);
});

it.each([
  ['two expressions', anyOf('string | nil', 'nil | number')],
  ['an expression and a word', anyOf('string | nil', 'string', 'number')],
  ['two unions', anyOf(anyOf('string', 'nil'), anyOf('nil', 'number'))],
])('lists an alternative once when %s share it', (_, Union) => {
  expect(messagesOf(Union, true)).toEqual(['expected string | nil | number, got boolean']);
});
