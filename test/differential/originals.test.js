import { createRequire } from 'node:module';
import { isit, pwn, typeFilter } from 'typekit';
import { it } from 'vitest';
import { localSamples } from '../support/realms.js';
import { compare } from './compare.js';

const require = createRequire(import.meta.url);
const original = { isit: require('isit'), pwn: require('@pwn/is'), typeFilter: require('type-filter') };

// An original may hang on this one.
const samples = localSamples.filter(({ name }) => name !== 'an endless prototype chain');

const onSamples = (label, run) =>
  samples.map(({ name, value }) => [`${label} | ${name}`, (library) => run(library, value)]);

it('differs from isit only by its fixes', () => {
  const words = Object.keys(original.isit).filter((word) => word !== 'a' && word !== 'an');
  const expressions = ['non-empty array', '!nil', 'Map', 'error', 'point', 'DATE', 'non-strnig', 'Object', 'Function'];
  expressions.push('non-typeerror', 'non-weakset', 'non-uint8array', 'non-arraybuffer');
  compare(
    original.isit,
    isit,
    [
      ...words.flatMap((word) => onSamples(word, (library, value) => library[word](value))),
      ...expressions.flatMap((text) => onSamples(`'${text}'`, (library, value) => library(text, value))),
    ],
    {
      'no check throws': /\| throws \| (true|false)$/,
      'a negated word must be known': /^'non-strnig' .*\| throws$/,
      'truthy gives a boolean': /^truthy .* \| (undefined|null|0|NaN|) \| false$/,
      'blank text is not numeric': /^(numeric|finite|int|integer|positive) \| (""|white space) \| true/,
      'a plain object is empty by its keys': /^(empty|blank) \| \{ (length|size): 0.* \| true/,
      'plain goes by the prototype alone':
        /^(plain|empty|blank) \| ((no prototype|a forged constructor|a key that says \w+) \| false|a child of \{\} \| true)/,
      'bigint arrays are typed arrays': /^typedarray \| a Big\w+ \| false/,
      'an async generator function is a generator': /^generator \| an async generator function \| false/,
      'a forgery passes for nothing': /^(args|'Map') \| a (forged constructor|\w+ that says Arguments) \| true/,
      'a class name counts anywhere up the chain':
        /^('Object'|'Function'|'Map' \| a tagged.*|'error' \| a DOMException) (.* )?\| false \| true$/,
      'a class name matches instances alone': /^('Map' \| Map itself|'Function' \| an? (async )?generator) \| true/,
    },
  );
});

it('differs from @pwn/is only by its fixes', () => {
  const binary = [
    'substring',
    'prefix',
    'suffix',
    'propertyDefined',
    'conforms',
    'inArray',
    'sameType',
    'equal',
    'deepEqual',
  ];
  const unary = Object.keys(original.pwn.not).filter((word) => !binary.includes(word));
  const others = ['word', 'a', 1, null, {}, { a: 1 }, [1, 'a'], new Date(5), { a: (value) => value === 1 }];
  compare(
    original.pwn,
    pwn,
    [
      ...unary.flatMap((word) => onSamples(word, (library, value) => library[word](value))),
      ...binary.flatMap((word) =>
        others.flatMap((other) => onSamples(word, (library, value) => library[word](value, other))),
      ),
    ],
    {
      'no check throws': /\| throws \| (true|false)$/,
      'a negative number may be odd': /^odd \| -7 \| false/,
      'a bigint is a primitive': /^(primitive|object|emptyObject|conforms) \| \dn /,
      'async and generator functions are functions': /^(function|arrayLikeObject) \| an? (async|generator).* function /,
      'a subclass passes': /^(error|map) \| a (subclass of TypeError|DOMException|tagged subclass of Map) \| false/,
      'a tag or a constructor key decides nothing':
        /^(map|date|error|sameType|deepEqual) \| a (forged constructor|getter that says \w+) /,
      'a class has its own name, whatever its source says': /^(sameType|deepEqual) \| (a class named \w+) /,
    },
  );
});

it('differs from type-filter only by its fixes', () => {
  const table = Object.fromEntries(
    ['number', 'nan', 'string', 'array', 'object', 'function', 'Map', 'Error', 'other'].map((key) => [key, () => key]),
  );
  compare(
    original.typeFilter,
    typeFilter,
    [
      ...onSamples('type', (library, value) => library(value)),
      ...onSamples('typeClass', (library, value) => library(value, library.typeClass)),
      ...onSamples('table', (library, value) => library(value, table)),
      ...onSamples('class', (library, value) => library(value, { class: library.on, other: library.off })),
      ...onSamples('list', (library, value) => library(value, [library.type, { string: library.typeClass }])),
      ...onSamples('once', (library, value) =>
        library(value, [library.no, { other: library.off }, library.type], true),
      ),
    ],
    {
      'no check throws': /\| throws \| (?!throws)/,
      'class matches every instance': /^class .* \| false \| true$/,
    },
  );
});
