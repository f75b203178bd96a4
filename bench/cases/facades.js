import { createRequire } from 'node:module';
import { match, P } from 'ts-pattern';
import { is, isit, isx, pwn, schema, typeFilter } from 'typekit';
import { mixedValues } from '../inputs.js';
import { createCase } from './case.js';

const require = createRequire(import.meta.url);
const [theirIsit, theirPwn, theirFilter] = ['isit', '@pwn/is', 'type-filter'].map((name) => require(name));

const bundles = [
  createCase('pwn', 'pwn.integer', { typekit: (x) => pwn.integer(x), '@pwn/is': (x) => theirPwn.integer(x) }),
  createCase('pwn', 'pwn.not.nil', { typekit: (x) => pwn.not.nil(x), '@pwn/is': (x) => theirPwn.not.nil(x) }),
  createCase('pwn', 'pwn.map', { typekit: (x) => pwn.map(x), '@pwn/is': (x) => theirPwn.map(x) }),
  createCase('pwn', 'pwn.date', { typekit: (x) => pwn.date(x), '@pwn/is': (x) => theirPwn.date(x) }),
];

// The original takes '' for a number.
const filled = mixedValues.filter((x) => x !== '');

const expressions = [
  createCase('isit', "isit('non-empty array', x)", {
    typekit: (x) => isit('non-empty array', x),
    isit: (x) => theirIsit('non-empty array', x),
    'by hand': (x) => Array.isArray(x) && x.length > 0,
  }),
  createCase(
    'isit',
    "isit('positive integer', x)",
    {
      typekit: (x) => isit('positive integer', x),
      isit: (x) => theirIsit('positive integer', x),
      'by hand': (x) => Number.isInteger(x) && x >= 0,
    },
    filled,
  ),
  createCase('curried', "isit('non-empty array')", {
    typekit: isit('non-empty array'),
    isit: theirIsit('non-empty array'),
  }),
  createCase(
    'curried',
    "isit('positive integer')",
    { typekit: isit('positive integer'), isit: theirIsit('positive integer') },
    filled,
  ),
];

const fluent = [
  createCase('fluent', 'is(x).string()', { typekit: (x) => is(x).string(), 'the static form': (x) => is.string(x) }),
  createCase('fluent', 'isx(x).not.number()', {
    typekit: (x) => isx(x).not.number(),
    'the static form': (x) => isx.not.number(x),
  }),
];

const parameters = [
  createCase('parameters', "isit('inRange(1, 50)')", {
    typekit: isit('inRange(1, 50)'),
    'the curried form': isit.curry.inRange(1, 50),
  }),
  createCase(
    'parameters',
    "schema({ size: 'inRange(1, 50)' })",
    { typekit: schema({ size: 'inRange(1, 50)' }), 'the curried form': schema({ size: isit.curry.inRange(1, 50) }) },
    mixedValues.map((size) => ({ size })),
  ),
];

const table = { string: () => 1, number: () => 2, array: () => 3, Map: () => 4, other: () => 5 };

function pickByHand(x) {
  if (typeof x === 'string') return table.string(x);
  if (typeof x === 'number') return table.number(x);
  if (Array.isArray(x)) return table.array(x);
  return x instanceof Map ? table.Map(x) : table.other(x);
}

const pickByPattern = (x) =>
  match(x)
    .with(P.string, table.string)
    .with(P.number, table.number)
    .with(P.array(), table.array)
    .with(P.instanceOf(Map), table.Map)
    .otherwise(table.other);

const dispatch = [
  createCase('typeFilter', 'typeFilter(x, table), five keys', {
    typekit: (x) => typeFilter(x, table),
    'type-filter': (x) => theirFilter(x, table),
  }),
  createCase('matcher', 'typeFilter.matcher, five keys', {
    typekit: typeFilter.matcher(table),
    'type-filter': (x) => theirFilter(x, table),
    'ts-pattern': pickByPattern,
    'by hand': pickByHand,
  }),
];

export const facadeCases = [...bundles, ...expressions, ...fluent, ...parameters, ...dispatch];
