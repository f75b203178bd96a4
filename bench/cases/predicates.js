import { isDeepStrictEqual } from 'node:util';
import sindre from '@sindresorhus/is';
import * as toolkit from 'es-toolkit';
import * as compat from 'es-toolkit/compat';
import * as fastEquals from 'fast-equals';
import { deepEqual, isDate, isEmpty, isMap, isPlainObject, isString, isx } from 'typekit';
import { createTree, mixedValues, parsed, range } from '../inputs.js';
import { createCase } from './case.js';

const isPlainByHand = (x) => typeof x === 'object' && x !== null && Object.getPrototypeOf(x) === Object.prototype;
// The libraries disagree on whether a number, a Date or a function is empty.
const containers = mixedValues.filter(
  (x) => x === undefined || (/string|object/.test(typeof x) && !(x instanceof Date)),
);

const bare = [
  createCase('bare', 'isString', {
    typekit: isString,
    'es-toolkit': toolkit.isString,
    '@sindresorhus/is': sindre.string,
    'by hand': (x) => typeof x === 'string',
  }),
  createCase('bare', 'isPlainObject', {
    typekit: isPlainObject,
    'es-toolkit': toolkit.isPlainObject,
    '@sindresorhus/is': sindre.plainObject,
    'by hand': isPlainByHand,
  }),
  createCase('bare', 'isMap', {
    typekit: isMap,
    'es-toolkit': toolkit.isMap,
    '@sindresorhus/is': sindre.map,
    'by hand': (x) => x instanceof Map,
  }),
  createCase('bare', 'isDate', {
    typekit: isDate,
    'es-toolkit': toolkit.isDate,
    '@sindresorhus/is': sindre.date,
    'by hand': (x) => x instanceof Date,
  }),
  createCase(
    'bare',
    'isEmpty',
    {
      typekit: isEmpty,
      'es-toolkit': compat.isEmpty,
      'by hand': (x) => (x?.length ?? x?.size ?? Object.keys(x ?? {}).length) === 0,
    },
    containers,
  ),
];

const pairs = range(4, (seed) => ({ left: parsed(createTree(seed)), right: parsed(createTree(seed)) }));

const equality = [
  createCase(
    'deepEqual',
    'deepEqual on 50 nodes, with symbol keys and cycles',
    {
      typekit: ({ left, right }) => deepEqual(left, right),
      'node:util': ({ left, right }) => isDeepStrictEqual(left, right),
      'strict fast-equals': ({ left, right }) => fastEquals.strictCircularDeepEqual(left, right),
      'es-toolkit': ({ left, right }) => toolkit.isEqual(left, right),
    },
    pairs,
  ),
  createCase(
    'isx.deepEqual',
    'isx.deepEqual on 50 nodes, without symbol keys',
    {
      typekit: ({ left, right }) => isx.deepEqual(left, right),
      'circular fast-equals': ({ left, right }) => fastEquals.circularDeepEqual(left, right),
      'fast-equals (blind to cycles)': ({ left, right }) => fastEquals.deepEqual(left, right),
    },
    pairs,
  ),
];

export const predicateCases = [...bare, ...equality];
