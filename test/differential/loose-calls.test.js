// Real programs go beyond the docs: they pass other kinds of argument, and assign, copy and detach members.
// Each difference that is allowed here is on its facade's page.
import { createRequire } from 'node:module';
import { createKit, isit, typeFilter } from 'typekit';
import extendIsit from 'typekit/isit/x';
import { it } from 'vitest';
import { compare } from './compare.js';

const require = createRequire(import.meta.url);

const box = (primitive) => Object(primitive);
const isTiny = (value) => value < 3;
const casesOf = (calls) => Object.entries(calls);

/** The functions that a program may copy members onto. The second is one of sloppy mode. */
const createTargets = () => [function () {}, new Function(), () => {}, {}];

/** Runs `use` while the member has another value. */
function withMember(object, key, member, use) {
  const before = Object.getOwnPropertyDescriptor(object, key);
  object[key] = member;
  try {
    return use();
  } finally {
    if (before) Object.defineProperty(object, key, before);
    else delete object[key];
  }
}

const ARGUMENTS = {
  null: null,
  undefined: undefined,
  true: true,
  false: false,
  NaN: NaN,
  'a number': 1,
  'a bigint': 1n,
  'a symbol': Symbol('string'),
  'a boxed word': box('string'),
  'a boxed expression': box('non-empty string'),
  'a boxed class name': box('date'),
  'a boxed boolean': box(true),
  'an object': {},
  'an object with toString': { toString: () => 'string' },
  'a class': Date,
  'a Set': new Set(['string']),
};
const VALUES = [null, undefined, true, 'false', 1, 'a', '', new Date(0), new { NaN: class {} }.NaN()];

const onArguments = (label, run) =>
  Object.entries(ARGUMENTS).map(([name, given]) => [`${label} | ${name}`, (library) => run(library, given)]);

const isitCases = [
  ...onArguments('a test', (isit, test) => VALUES.map((value) => isit(test, value))),
  ...onArguments('a curried test', (isit, test) => VALUES.map(isit(test))),
  ...onArguments('a test in a list', (isit, test) => VALUES.map((value) => isit(['!function', test], value))),
  ...onArguments('a class', (isit, type) => VALUES.map((value) => isit.a(type, value))),
  ...onArguments('a class in a list', (isit, type) => VALUES.map((value) => isit.an([type, Map], value))),
  ...casesOf({
    'no arguments': (isit) => [isit(), isit.a(), isit.nil(), isit('nil')()],
    'more arguments': (isit) => [isit('string', 'a', 1), ['string', 'number'].map(isit), [1, 'a'].map(isit.string)],
    'a tab between words': (isit) => isit('string\t!empty', 'a'),
    'a list in a list of classes': (isit) => isit.a([[Date]], new Date()),
    'names in a list of classes': (isit) => isit.a(['map date'], new Date()),
    assigned: (isit) =>
      ['tiny', 'my-word', 'Date', 'matches', 'email'].map((word) =>
        withMember(isit, word, isTiny, () => [isit(word, 1), isit(word, 5), isit(`non-${word} number`, 5)]),
      ),
    'assigned after its first use, replaced and deleted': (isit) => {
      const isLate = isit('late');
      return [
        isLate(1),
        ...[isTiny, () => 0].map((test) => withMember(isit, 'late', test, () => isLate(1))),
        isLate(1),
      ];
    },
    'assigned, with this': (isit) =>
      withMember(isit, 'text', function (...args) { return args.length === 1 && this.string(...args) && 'yes'; }, () =>
        isit('text', 'a', 2),
      ), // prettier-ignore
    'assigned over a word of the catalog': (isit) =>
      withMember(isit, 'even', isTiny, () => [isit('even', 1), isit('even', 4)]),
    'assigned over a word of isit': (isit) => withMember(isit, 'string', isTiny, () => isit('string', 1)),
    'assigned, but no function': (isit) => withMember(isit, 'data', 5, () => isit('data', 1)),
    inherited: (isit) => ['toString', 'call', 'hasOwnProperty', 'caller', 'a', 'an'].map((word) => isit(word, 'name')),
    copied: (isit) =>
      createTargets().map((target) => {
        const copy = Object.assign(target, isit);
        return [copy.numeric('1'), copy.args(1), copy.a(Date, new Date())];
      }),
    detached: ({ empty, blank, an }) => [empty([]), blank(' '), an('error', new Error())],
  }),
];

const isitDifferences = {
  'a test that is an object is a TypeError': /^a (curried )?test.* \| (an object.*|a class|a Set) \| .* \| throws$/,
  'a class that is an object is a TypeError': /^a class.* \| (an object.*|a boxed boolean|a Set) \| .* \| throws$/,
  'an item of a list is a whole expression': /^a test in a list \| a boxed expression \| true,true/,
  'any white space separates words': /^a tab between words \| false/,
  'an item of a list of classes may stand for several': /in a list of classes \| false/,
  "assignment leaves isit's own words alone": /^assigned over a word of isit \| true/,
  'a member that is no function is no test': /^assigned, but no function \| throws/,
};

it('takes loose calls as isit does', () => {
  compare(require('isit'), isit, isitCases, isitDifferences);
});

it('takes loose calls as an instance of isit/x does', () => {
  compare(require('isit/x')({}), extendIsit({}), isitCases, isitDifferences);
});

it('takes loose calls as isit/x does', () => {
  compare(
    require('isit/x'),
    extendIsit,
    [
      ...onArguments('the tests', (extend, tests) => extend(tests)('string', 'a')),
      ...casesOf({
        'another instance': (extend) => extend(extend({ tiny: isTiny }))('tiny integer', 1),
        'a spread instance': (extend) => {
          const own = extend({ ...extend({ tiny: isTiny }), huge: (value) => value > 9 });
          return [own('tiny non-huge', 1), own('empty', []), own.a(Date, new Date())];
        },
        'inherited tests': (extend) => extend(Object.create({ tiny: isTiny }))('tiny', 1),
        'names of members': (extend) =>
          ['assert', 'curry', 'call'].map((name) => {
            const own = extend({ [name]: isTiny });
            return [own(name, 1), own[name](5)];
          }),
        'assigned to one instance': (extend) =>
          [Object.assign(extend({}), { tiny: isTiny }), extend({})].map((own) => own('tiny', 1)),
        'a truthy result': (extend) => extend({ one: () => 1 }).one(),
        'a test that is no function': (extend) => extend({ tiny: undefined })('string', 'a'),
        'a test named a': (extend) => extend({ a: isTiny })('a', 1),
        'a test named not': (extend) => extend({ not: isTiny })('not', 1),
      }),
    ],
    {
      'tests that are no object of functions are a TypeError':
        /^(the tests \| (true|false|NaN|a (number|bigint|symbol|boxed (word|expression|class name)))|a test that is no function) \| true \| throws$/,
      'a result is a boolean': /^a truthy result \| 1 \| true$/,
      'a test may have the name a': /^a test named a \| false \| true$/,
      'not is reserved': /^a test named not \| true \| throws$/,
    },
  );
});

it('takes loose calls as @pwn/is does', () => {
  const add = (pwn, name, predicate) => pwn.use(({ addPredicate }) => addPredicate(name, predicate));
  const binary = ['substring', 'prefix', 'suffix', 'propertyDefined', 'conforms', 'inArray'];
  const others = ['null true 1 string', box('1a'), [1, null], { null: 1, 1: 1, string: 1 }];
  compare(
    require('@pwn/is'),
    createKit().pwn,
    [
      ...binary.flatMap((word) => [
        ...onArguments(`${word}, first`, (pwn, given) => others.map((other) => pwn[word](given, other))),
        ...onArguments(`${word}, second`, (pwn, given) => others.map((other) => pwn[word](other, given))),
      ]),
      ...onArguments('an offset', (pwn, offset) => [pwn.substring('a', 'ab', offset), pwn.inArray(1, [1, 2], offset)]),
      ...onArguments('a bundle', (pwn, bundle) => pwn.use(bundle)),
      ...casesOf({
        'a boxed name': (pwn) => [add(pwn, box('boxed'), isTiny), pwn.boxed(1), pwn.not.boxed(1)],
        'a number as a name': (pwn) => [add(pwn, 5, isTiny), pwn[5](1)],
        'names of tables': (pwn) =>
          ['assert', 'curry'].map((name) => [add(pwn, name, isTiny), pwn[name](1), pwn.not[name](1)]),
        'this under not': (pwn) => [add(pwn, 'self', function () { return this === pwn; }), pwn.not.self()], // prettier-ignore
        assigned: (pwn) => withMember(pwn, 'tiny', isTiny, () => [pwn.tiny(1), pwn.not.tiny]),
        'assigned, then added': (pwn) => withMember(pwn, 'small', isTiny, () => add(pwn, 'small', isTiny)),
        copied: (pwn) => createTargets().map((target) => Object.assign(target, pwn).not.nil(1)),
        'not, spread': (pwn) => ({ ...pwn.not }).nil(1),
        'not, copied onto a function': (pwn) => Object.assign(() => {}, pwn.not).nil(1),
        detached: ({ use, deepEqual, not: { nil } }) => [use(Boolean), deepEqual([1], [1]), nil(1)],
      }),
    ],
    {
      'no check throws': /\| throws \| (true|false)[a-z,]*$/,
      'a bigint is a primitive': /^conforms, \w+ \| a bigint /,
      'a name must be a string': /^a number as a name .* \| throws$/,
      'this is always pwn': /^this under not \| ,true \| ,false$/,
      'a bundle may replace an assigned member': /^assigned, then added \| throws/,
      'not has the word arguments': /^not, copied onto a function \| true \| throws$/,
    },
  );
});

it('takes loose calls as type-filter does', () => {
  const typeIn = (value, { type }) => type;
  compare(
    require('type-filter'),
    typeFilter,
    [
      ...onArguments('a handler', (filter, handler) => typeof filter(1, handler)),
      ...onArguments('an entry', (filter, entry) => typeof filter(1, { number: entry, other: filter.on })),
      ...onArguments('an item', (filter, item) => typeof filter(1, [item])),
      ...casesOf({
        options: (filter) => [undefined, false, 1, 'a', {}].map((options) => filter(1, [filter.no, typeIn], options)),
        'an array as options': (filter) => filter(1, (value, options) => Array.isArray(options), []),
        'a boxed error text': (filter) => {
          try {
            return filter(1, filter.error(box('a {type}')));
          } catch (error) {
            return error.message;
          }
        },
        'an inherited entry': (filter) => filter(1, Object.create({ number: filter.on })),
        'a function with entries': (filter) =>
          filter(
            1,
            Object.assign(() => 'called', { number: filter.on }),
          ),
        'a table that changes': (filter) => {
          const table = { other: filter.off };
          return [filter(1, table), withMember(table, 'number', filter.on, () => filter(1, table)), filter(1, table)];
        },
        assigned: (filter) =>
          withMember(filter, 'call', filter.no, () =>
            filter(() => 1, { function: filter.callRecheck, number: typeIn }),
          ),
        copied: (filter) => createTargets().map((target) => filter(1, Object.assign(target, filter).type)),
        detached: ({ typeFilter, map, call, recheck }) =>
          typeFilter([() => 1], map({ function: [call, recheck], number: typeIn })),
        'the handler array': (filter) => typeof filter.array,
      }),
    ],
    {
      'a handler that is no function, list or table is a TypeError':
        /^an? (handler|entry|item) \| (null|undefined|true|false|NaN|a (number|bigint|symbol)) \| \w+ \| throws$/,
      'an array is no options object': /^an array as options \| true \| false$/,
      'version 4 has no handler array': /^the handler array \| function \| undefined$/,
    },
  );
});
