import { allOf, anyOf, createKit, exact, isInteger, lazy, message, not, oneOf, optional, recordOf } from 'typekit';
import { describe, expect, it } from 'vitest';
import { foreign } from '../support/realms.js';
import { expectVerdicts, messagesOf } from '../support/verdicts.js';

describe.each([
  ['recordOf', recordOf('string', 'string')],
  ['exact', exact({ a: optional('string') })],
])('%s', (_, check) => {
  it('refuses an object whose content is not in its keys', () => {
    const containers = [
      new Map(),
      new Set(),
      new Date(),
      /a/,
      new Uint8Array(),
      new URLSearchParams(),
      foreign('new Map'),
    ];
    expectVerdicts(check, [{}, Object.create(null), new (class Options {})(), foreign('{}')], containers);
  });

  it('names a forgotten await', () => {
    expect(messagesOf(check, Promise.resolve({}))).toEqual(['expected object, got Promise']);
  });
});

it('takes process.env for a record', () => {
  expect(recordOf('string', 'string')(process.env)).toBe(true);
});

describe('a key that spells a number', () => {
  const kit = createKit({ id: optional('integer'), seven: (value) => value === 7 });

  it.each([
    'integer',
    'positive atMost(9)',
    'equal(7)',
    'nil | odd',
    Number,
    isInteger,
    oneOf('a', 7),
    anyOf('even', 'odd'),
    allOf('defined', 'integer'),
    lazy(() => 'integer'),
    message('integer', 'no'),
    kit.schema('id'),
  ])('is read as one for a rule that demands one (%#)', (rule) => {
    expectVerdicts(
      recordOf(rule, 'string'),
      [{ 7: 'x' }],
      [{ '07': 'x' }, { '7.0': 'x' }, { ' 7': 'x' }, { '': 'x' }, { 7: 1 }],
    );
  });

  it.each(['non-string', not('string'), 'non-equal("7")', kit.schema('seven'), (key) => key === 7, oneOf('a')])(
    'stays a string for any other rule (%#)',
    (rule) => expect(recordOf(rule, 'string')({ 7: 'x' })).toBe(false),
  );

  it('never reaches an alternative that was written for strings', () => {
    const Keys = recordOf(
      anyOf('integer', (key) => key.startsWith('x')),
      'nil',
    );
    expectVerdicts(Keys, [{ '-1': null, x: null }], [{ 1.5: null }]);
    expect(messagesOf(recordOf('integer', 'nil'), { 1.5: null })).toEqual([
      '["1.5"]: expected integer as a key, got string',
    ]);
  });

  it('ends on a key rule that comes back to itself', () => {
    const Loop = lazy(() => anyOf('nil', Loop));
    expect(recordOf(Loop, 'nil')({ 7: null })).toBe(false);
  });
});

it.each([
  ['equal("7")', 'equal("7") | equal(null)'],
  ['a literal string', oneOf('7')],
  ['a word that merely has a number as its parameter', 'minLength(2)'],
])('does not read a key as a number for %s', (_, rule) => {
  const types = new Set();
  const noteType = (key) => types.add(typeof key);
  expect(recordOf(allOf(noteType, rule), 'defined')({ 8: true })).toBe(false);
  expect([...types]).toEqual(['string']);
});
