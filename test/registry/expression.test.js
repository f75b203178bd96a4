import { createKit, isit, registry, schema } from 'typekit';
import * as formats from 'typekit/formats';
import { expect, it, vi } from 'vitest';
import { cached } from '../../src/registry/cache.js';
import { announce, createDefinitions } from '../../src/registry/store.js';
import { expectRefusal, expectVerdicts, messagesOf } from '../support/verdicts.js';

it.each([
  'positive integer|nil',
  '  positive   integer  |  nil ',
  '\tpositive\ninteger\r\n|\r\nnil\n',
  '\ufeffpositive\u00a0integer | !!nil',
])('reads %j', (text) => {
  for (const test of [registry.compile(text), isit(text), schema(text)]) expectVerdicts(test, [1, null], [-1, 1.5]);
});

it.each([
  ['', 'The expression is empty'],
  [' \n', 'The expression is empty'],
  ['string |', 'Stray "|" in "string |"'],
  ['string || nil', 'Stray "|" in "string || nil"'],
  ['! string', 'Stray "!" in "! string"'],
  ['!! string', 'Stray "!!" in "!! string"'],
  ['non- empty', 'Stray "non-" in "non- empty"'],
  ['string!', 'Unknown word "string!". Did you mean "string"?'],
  ['non-emtpy string', 'Unknown word "emtpy" in "non-emtpy string". Did you mean "empty"?'],
  ['PLAINOBJECT', 'Unknown word "PLAINOBJECT". Did you mean "plainObject"?'],
  ['interger', 'Unknown word "interger". Did you mean "integer"?'],
  ['nmber', 'Unknown word "nmber". Did you mean "number"?'],
  ['strnig', 'Unknown word "strnig". Did you mean "string"?'],
  ['xxxxnil', 'Unknown word "xxxxnil"'],
  ['int', 'Unknown word "int". Did you mean "integer"?'],
  ['nli', 'Unknown word "nli". Did you mean "nil"?'],
  ['phone', 'Unknown word "phone"'],
  ...Object.keys(formats)
    .filter((name) => 'issues' in formats[name])
    .map((name) => [name, `Unknown word "${name}". Import the check ${name} from typekit/formats`]),
  [5, 'The expression must be a string, got number'],
])('refuses %j', (text, message) => expectRefusal(() => registry.compile(text), message));

it.each(['constructor', '__proto__', 'toString'])('does not know %s, nor suggest it', (word) => {
  expect(() => registry.compile(word)).toThrow(new RegExp(`^Unknown word "${word}"(?!.*${word})`));
});

it('stops at the first word that decides', () => {
  const later = vi.fn();
  const { registry } = createKit({ later });
  expect([registry.compile('string later')(1), registry.compile('number | later')(1)]).toEqual([false, true]);
  expect(later).not.toHaveBeenCalled();
});

it('gives a word one argument, even from filter', () => {
  const spy = vi.fn();
  const kit = createKit({ spy });
  for (const test of [
    kit.isit('spy'),
    kit.registry.compile('spy'),
    kit.schema('spy'),
    kit.schema(spy),
    kit.message('spy', ''),
  ])
    ['a'].filter(test);
  expect(spy.mock.calls).toEqual(Array(5).fill(['a']));
});

it("describes itself with tidy spaces and each word's own wording", () => {
  const { define, schema } = createKit();
  define('port', () => false, { expected: 'a port' });
  expect(messagesOf(schema(' non-empty\tstring|port '), 1)).toEqual(['expected non-empty string | a port, got number']);
});

it('caches until the store changes, and forgets when it is full', () => {
  const store = createDefinitions();
  const compile = vi.fn(() => true);
  const lookUp = cached(store, compile);
  const compilations = (...texts) => (compile.mockClear(), texts.forEach(lookUp), compile.mock.calls.length);
  const many = (count, length) => Array.from({ length: count }, (_, index) => String(index).padEnd(length, 'x'));
  expect(compilations('a', 'a', 'b', 'a')).toBe(2);
  announce(store, 'word');
  expect(compilations('a', 'a')).toBe(1);
  expect(compilations(...many(2000, 20), ...many(2000, 20))).toBe(2000);
  for (const flood of [many(6000, 1), many(30, 10_000)]) {
    compilations('a', ...flood);
    expect(compilations('a', 'b', 'a', 'b')).toBe(2);
  }
});

it("keeps the written order around a user's word, and in messages", () => {
  const spy = vi.fn(() => true);
  const kit = createKit({ spy });
  expect([kit.registry.compile('non-nil spy')(null), kit.isit('non-nil spy', null)]).toEqual([false, false]);
  expect(spy).not.toHaveBeenCalled();
  expect(kit.isit('non-spy array', 1)).toBe(false);
  expect(spy).toHaveBeenCalledOnce();
  expect(messagesOf(schema('non-empty !nil array'), [])).toEqual([
    'expected non-empty !nil array, got array (fails non-empty)',
  ]);
});

it('follows a new meaning of its word, among changes to other words', () => {
  const { define, registry } = createKit({ lucky: (value) => value === 7 });
  const isLucky = registry.compile('lucky');
  define('lucky', (value) => value === 8, { replace: true });
  define('unlucky', (value) => value === 13);
  expectVerdicts(isLucky, [8], [7]);
});
