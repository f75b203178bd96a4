import { createRequire } from 'node:module';
import sindre from '@sindresorhus/is';
import { type } from 'arktype';
import * as toolkit from 'es-toolkit';
import * as compat from 'es-toolkit/compat';
import * as fastEquals from 'fast-equals';
import * as t from 'typekit';
import * as v from 'valibot';
import { z } from 'zod';
import { createTree, createUser, mixedValues, parsed, range, reverseKeys } from './inputs.js';

const require = createRequire(import.meta.url);
const [theirIsit, theirPwn, theirFilter] = ['isit', '@pwn/is', 'type-filter'].map((name) => require(name));
const { isit, pwn, is, isx, typeFilter } = t;
const { isString, isPlainObject, isMap, isDate, isEmpty, deepEqual } = t;

const onMixed = (group, name, contenders, inputs = mixedValues) => ({ group, name, contenders, inputs });

const isPlainByHand = (x) => typeof x === 'object' && x !== null && Object.getPrototypeOf(x) === Object.prototype;
// The libraries disagree on whether a number, a Date or a function is empty.
const containers = mixedValues.filter(
  (x) => x === undefined || (/string|object/.test(typeof x) && !(x instanceof Date)),
);

const bare = [
  onMixed('bare', 'isString', {
    typekit: isString,
    'es-toolkit': toolkit.isString,
    '@sindresorhus/is': sindre.string,
    'by hand': (x) => typeof x === 'string',
  }),
  onMixed('bare', 'isPlainObject', {
    typekit: isPlainObject,
    'es-toolkit': toolkit.isPlainObject,
    '@sindresorhus/is': sindre.plainObject,
    'by hand': isPlainByHand,
  }),
  onMixed('bare', 'isMap', {
    typekit: isMap,
    'es-toolkit': toolkit.isMap,
    '@sindresorhus/is': sindre.map,
    'by hand': (x) => x instanceof Map,
  }),
  onMixed('bare', 'isDate', {
    typekit: isDate,
    'es-toolkit': toolkit.isDate,
    '@sindresorhus/is': sindre.date,
    'by hand': (x) => x instanceof Date,
  }),
  onMixed(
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

const bundles = [
  onMixed('pwn', 'pwn.integer', { typekit: (x) => pwn.integer(x), '@pwn/is': (x) => theirPwn.integer(x) }),
  onMixed('pwn', 'pwn.not.nil', { typekit: (x) => pwn.not.nil(x), '@pwn/is': (x) => theirPwn.not.nil(x) }),
  onMixed('pwn', 'pwn.map', { typekit: (x) => pwn.map(x), '@pwn/is': (x) => theirPwn.map(x) }),
  onMixed('pwn', 'pwn.date', { typekit: (x) => pwn.date(x), '@pwn/is': (x) => theirPwn.date(x) }),
];

// The original takes '' for a number.
const filled = mixedValues.filter((x) => x !== '');

const expressions = [
  onMixed('isit', "isit('non-empty array', x)", {
    typekit: (x) => isit('non-empty array', x),
    isit: (x) => theirIsit('non-empty array', x),
    'by hand': (x) => Array.isArray(x) && x.length > 0,
  }),
  onMixed(
    'isit',
    "isit('positive integer', x)",
    {
      typekit: (x) => isit('positive integer', x),
      isit: (x) => theirIsit('positive integer', x),
      'by hand': (x) => Number.isInteger(x) && x >= 0,
    },
    filled,
  ),
  onMixed('curried', "isit('non-empty array')", {
    typekit: isit('non-empty array'),
    isit: theirIsit('non-empty array'),
  }),
  onMixed(
    'curried',
    "isit('positive integer')",
    { typekit: isit('positive integer'), isit: theirIsit('positive integer') },
    filled,
  ),
];

const fluent = [
  onMixed('fluent', 'is(x).string()', { typekit: (x) => is(x).string(), 'the static form': (x) => is.string(x) }),
  onMixed('fluent', 'isx(x).not.number()', {
    typekit: (x) => isx(x).not.number(),
    'the static form': (x) => isx.not.number(x),
  }),
];

const table = { string: () => 1, number: () => 2, array: () => 3, Map: () => 4, other: () => 5 };
const dispatch = onMixed('typeFilter', 'typeFilter(x, table)', {
  typekit: (x) => typeFilter(x, table),
  'type-filter': (x) => theirFilter(x, table),
});

const User = t.schema({
  id: 'positive integer',
  name: 'string',
  active: 'boolean',
  role: t.oneOf('admin', 'guest'),
  tags: t.arrayOf('string'),
  address: { street: 'string', zip: 'string', location: { lat: 'number', lng: 'number' } },
});
const ValibotUser = v.object({
  id: v.pipe(v.number(), v.integer(), v.minValue(1)),
  name: v.string(),
  active: v.boolean(),
  role: v.picklist(['admin', 'guest']),
  tags: v.array(v.string()),
  address: v.object({ street: v.string(), zip: v.string(), location: v.object({ lat: v.number(), lng: v.number() }) }),
});
const ZodUser = z.object({
  id: z.int().positive(),
  name: z.string(),
  active: z.boolean(),
  role: z.enum(['admin', 'guest']),
  tags: z.array(z.string()),
  address: z.object({ street: z.string(), zip: z.string(), location: z.object({ lat: z.number(), lng: z.number() }) }),
});
const ArkUser = type({
  id: 'number.integer > 0',
  name: 'string',
  active: 'boolean',
  role: "'admin' | 'guest'",
  tags: 'string[]',
  address: { street: 'string', zip: 'string', location: { lat: 'number', lng: 'number' } },
});

const isUserByHand = (x) =>
  Number.isInteger(x?.id) &&
  x.id > 0 &&
  typeof x.name === 'string' &&
  typeof x.active === 'boolean' &&
  (x.role === 'admin' || x.role === 'guest') &&
  Array.isArray(x.tags) &&
  x.tags.every((tag) => typeof tag === 'string') &&
  typeof x.address?.street === 'string' &&
  typeof x.address.zip === 'string' &&
  typeof x.address.location?.lat === 'number' &&
  typeof x.address.location.lng === 'number';

const validators = {
  typekit: User,
  valibot: (x) => v.is(ValibotUser, x),
  zod: (x) => ZodUser.safeParse(x).success,
  arktype: (x) => ArkUser.allows(x),
  'by hand': isUserByHand,
};
const users = range(8, createUser);

const pairs = range(4, (seed) => ({ left: parsed(createTree(seed)), right: parsed(createTree(seed)) }));

export const cases = [
  ...bare,
  ...bundles,
  ...expressions,
  ...fluent,
  dispatch,
  { group: 'schema', name: 'a nested schema', contenders: validators, inputs: parsed(users) },
  {
    group: 'reordered',
    name: 'the same, keys in reverse order',
    contenders: validators,
    inputs: parsed(users.map(reverseKeys)),
  },
  {
    group: 'deepEqual',
    name: 'deepEqual, 50 nodes',
    inputs: pairs,
    contenders: {
      typekit: ({ left, right }) => deepEqual(left, right),
      'isx.deepEqual (no symbol keys)': ({ left, right }) => isx.deepEqual(left, right),
      'fast-equals': ({ left, right }) => fastEquals.deepEqual(left, right),
      'fast-equals (cycles)': ({ left, right }) => fastEquals.circularDeepEqual(left, right),
      'fast-equals (symbol keys)': ({ left, right }) => fastEquals.strictDeepEqual(left, right),
      'es-toolkit': ({ left, right }) => toolkit.isEqual(left, right),
    },
  },
];
