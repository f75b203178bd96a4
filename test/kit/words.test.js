import { createKit, registry } from 'typekit';
import * as formats from 'typekit/formats';
import { createIs, createIsit, createIsx, createPwn, createSchemas, createTypeFilter, createWords } from 'typekit/kit';
import * as predicates from 'typekit/predicates';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { RESERVED_NAMES } from '../support/reserved-names.js';
import { expectRefusal, expectVerdicts, messagesOf } from '../support/verdicts.js';
import { oneValueWords } from '../support/words.js';

const { isArray, isAtLeast, isEmpty, isInRange, isOdd, isPromise, isString } = predicates;
const FACTORIES = { isit: createIsit, is: createIs, isx: createIsx, pwn: createPwn };
const port = (value) => Number.isInteger(value) && value > 0 && value < 65536;
const wordsIn = (facade) => Object.keys(facade.not).sort();

describe('with the whole of typekit/predicates', () => {
  const words = createWords({ ...predicates, port });
  const kit = createKit({ port });

  it.each(Object.keys(FACTORIES))('%s has exactly the words of a kit', (name) => {
    expect(wordsIn(FACTORIES[name](words))).toEqual(wordsIn(kit[name]));
  });

  it('takes each predicate for the built-in that it is', () => {
    // A user's word may be given more parameters than it lists, and a built-in may not.
    const { schema } = createSchemas(words);
    for (const word of registry.names()) expect(() => schema(`${word}(1, 2, 3)`)).toThrow(`"${word}" takes`);
  });

  it('gives the answers of a kit', () => {
    const values = [undefined, 0, 3, '', '3', [], {}, new Date(NaN), new Map(), new (class Promise {})(), port];
    const answersOf = ({ isit, typeFilter, isx, schema }) =>
      // To typeFilter, `unknown` is no word.
      oneValueWords(kit.registry)
        .filter((word) => word !== 'unknown')
        .map((word) => {
          const check = schema(word);
          return values.map((value) => [
          isit(word, value),
          typeFilter(value, { [word]: () => true, other: () => false }),
          isx.match({ value }, { value: word }).valid,
          check(value),
        ]).join(); // prettier-ignore
        });
    const parts = { isit: createIsit(words), typeFilter: createTypeFilter(words), isx: createIsx(words) };
    expect(answersOf({ ...parts, ...createSchemas(words) })).toEqual(answersOf(kit));
  });

  it("lets a user's word replace a built-in that is not reserved, in either order", () => {
    const atLeast = (value) => value === 'mine';
    for (const given of [{ ...predicates, atLeast }, { atLeast, ...predicates }]) {
      expectVerdicts(createIsit(createWords(given))('atLeast'), ['mine'], [5]);
    } // prettier-ignore
  });
});

describe('with a few words', () => {
  const words = createWords({ isArray, isEmpty, isString, port });

  it('gives isit its dialect, class names and those words', () => {
    const isit = createIsit(words);
    expectVerdicts(isit('non-empty string | port | numeric float | Map'), ['a', 80, '1.5', new Map()], ['', 0, null]);
    for (const word of ['number', 'odd', 'map']) expect(() => isit(word, 1)).toThrow(`Unknown word "${word}"`);
    expect(isit.odd).toBeUndefined();
  });

  it('gives typeFilter its type names, class names and those words', () => {
    const typeFilter = createTypeFilter(words);
    const table = { port: () => 'port', 'number | nil': () => 'never' };
    expect(() => typeFilter(80, table)).toThrow('Unknown word "nil" in "number | nil"');
    const name = typeFilter.matcher({ port: () => 'port', 'number | null': () => 'number', Map: () => 'map' });
    expect([80, -1, null, new Map()].map(name)).toEqual(['port', 'number', 'number', 'map']);
  });

  it('gives isx.match its type names and those words', () => {
    const isx = createIsx(createWords({ port }));
    const passes = (rule) => (value) => isx.match({ value }, { value: rule }).valid;
    expectVerdicts(passes('array | null | undefined | map | port'), [[], null, undefined, new Map(), 80], [{}, -1]);
    expect(passes('odd')(1)).toBe(false);
    expect(isx.odd).toBeUndefined();
  });

  it('gives is its dialect and those words', () => {
    const is = createIs(words);
    expect([is('1').number({ string: true }), is(80).port(), is(1).odd]).toEqual([true, true, undefined]);
  });

  it("lets a bundle add a word of pwn's that was left out", () => {
    const pwn = createPwn(createWords({ isString }));
    pwn.use(({ addPredicate }) => addPredicate('odd', (value) => value === 'odd'));
    expect([pwn.odd('odd'), pwn.number(NaN), pwn.even]).toEqual([true, true, undefined]);
    expect(() => pwn.use(({ addPredicate }) => addPredicate('string', Boolean))).toThrow('already defined');
  });

  it('gives schemas those words, and the classes of primitives', () => {
    const { schema, arrayOf } = createSchemas(words);
    expect(messagesOf(schema({ ports: arrayOf('port'), id: Number }), { ports: [0], id: 1 })).toEqual([
      'ports[0]: expected port, got number',
    ]);
    expect(() => schema('number')).toThrow('Unknown word "number"');
  });

  it('shares what a facade adds with the facades of the same words, and with no others', () => {
    const own = createWords({});
    const isit = createIsit(own);
    createIsx(own).extend('seven', (value) => value === 7);
    expect([isit('seven', 7), createIsit(words).seven, registry.get('seven')]).toEqual([true, undefined, undefined]);
  });
});

describe('a built-in', () => {
  it('has its parameters checked at once', () => {
    const isit = createIsit(createWords({ isInRange, isAtLeast }));
    expect(() => isit('inRange(1, 2, 3)')).toThrow('"inRange" takes 2 parameters, got 3');
    expect(() => isit('atLeast("1")')).toThrow('atLeast: the bound must be a number');
  });

  it('is a class name too in isit', () => {
    expect(createIsit(createWords({ isPromise }))('promise', new (class Promise {})())).toBe(true);
  });

  it('may be given under its word, or under another name', () => {
    const pwn = createPwn(createWords({ odd: isOdd, text: isString }));
    expect([pwn.odd(1), pwn.odd(2), pwn.text('a'), pwn.string]).toEqual([true, false, true, undefined]);
  });
});

describe("a user's function", () => {
  it.each([
    ['isAdmin', 'admin'],
    ['isFile', 'file'],
    ['isOdd', 'odd'],
  ])('under the key %s counts by its truthiness, and may not return a promise', (key, word) => {
    const truthy = createPwn(createWords({ [key]: (value) => typeof value === 'string' && value.length }));
    expectVerdicts(truthy[word], ['a'], ['', 1]);
    const late = createPwn(createWords({ [key]: (value) => Promise.resolve(value) }));
    expectRefusal(() => late[word](false), `The predicate "${word}" returned a promise`);
    expect(() => createWords({ [key]: async (value) => value })).toThrow('must not be async');
  });

  it('with the name of a built-in with parameters may be given more of them', () => {
    const isit = createIsit(createWords({ isAtLeast: (value, min, unit = 1) => value >= min * unit && 'yes' }));
    expectVerdicts(isit('atLeast(2, 10)'), [20], [19]);
  });

  it('is renamed only if its key is "is" and a capital', () => {
    const pwn = createPwn(createWords({ isoWeek: port, island: port, isHTMLTag: port, isURLSafe: port, isPort: port }));
    expect(wordsIn(pwn)).toEqual(expect.arrayContaining(['isoWeek', 'island', 'htmlTag', 'urlSafe', 'port']));
    expect(createKit({ isAdmin: port }).registry.names()).toContain('isAdmin');
  });
});

it("takes checks, formats and other libraries' schemas, with their issues", () => {
  const user = createKit().schema({ id: 'integer' });
  const words = createWords({ ...formats, user, isSlug: z.string().regex(/^[a-z]+$/, 'not a slug') });
  expectVerdicts(createIsit(words)('email | isoDate | slug | user'), ['a@b.c', '2026-02-28', 'a', { id: 1 }], ['A']);
  expect(messagesOf(createSchemas(words).schema({ by: 'user', name: 'slug' }), { by: {}, name: 'A' })).toEqual([
    'by.id: expected integer, got undefined',
    'name: not a slug',
  ]);
});

describe('bad input', () => {
  const truthy = () => 1;

  it('is refused by createWords', () => {
    expectRefusal(() => createWords([isString]), 'The predicates must be an object, got array');
    expectRefusal(() => createWords({ isPort: 80 }), 'The predicate "port" must be a function, got number');
    expectRefusal(() => createWords({ 'a b': port }), 'The name "a b" is not an identifier');
    expectRefusal(() => createWords({ not: port }), 'The name "not" is reserved');
    expectRefusal(() => createWords({ isThen: port }), 'The name "then", from the key "isThen", is reserved');
    expectRefusal(() => createIsit(createWords({ isPlain: port })), 'The name "plain" is reserved');
    expectRefusal(() => createIsx(createWords({ date: formats.isoDate })), 'The name "date" is reserved');
    expectRefusal(() => createWords({ port, isPort: truthy }), 'The keys "port" and "isPort" are both the word "port"');
    expectRefusal(() => createWords({ isOdd, odd: truthy }), 'The keys "isOdd" and "odd" are both the word "odd"');
  });

  it("includes every name under which a facade would not use the user's function", () => {
    const askers = [
      ...Object.values(FACTORIES).map((create) => (words, word) => create(words)[word]),
      (words, word) => createIsit(words)(word),
      (words, word) => createSchemas(words).schema(word),
      (words, word) => createTypeFilter(words).matcher({ [word]: () => true, other: () => false }),
      (words, word) => createIsx(words).schema({ value: word }),
    ];
    for (const word of [...RESERVED_NAMES, 'toString', 'name'].filter((name) => !/^is[A-Z]/.test(name))) {
      for (const [index, askerOf] of askers.entries()) {
        let ask;
        try {
          ask = askerOf(createWords({ [word]: (value) => value === port }), word);
        } catch (error) {
          expect(error.message).toBe(`The name "${word}" is reserved`);
          continue;
        }
        const verdictOn = (value) => (index === askers.length - 1 ? ask({ value }).valid : ask(value));
        expect([port, null, 1, 'a'].map(verdictOn), `${word} ${index}`).toEqual([true, false, false, false]);
      }
    }
  });

  it.each([createIs, createIsit, createIsx, createPwn, createSchemas, createTypeFilter])(
    'is refused by %o',
    (create) => {
      expectRefusal(() => create({ isString }), 'The words must be a result of createWords, got object');
      expectRefusal(() => create(), 'The words must be a result of createWords, got undefined');
    },
  );
});
