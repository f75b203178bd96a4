import { createKit, isOdd } from 'typekit';
import { createIsit, createWords } from 'typekit/kit';
import { expect, it } from 'vitest';

/** Builds every facade, and uses each option and each path on which a field may be missing. */
function answers() {
  const { is, isit, isx, pwn, typeFilter } = createKit({ port: (value) => value === 80 });
  const { yes, no, on, off, type, typeClass, callRecheck } = typeFilter;
  const table = { Map: on, 'odd | port': type, function: callRecheck };
  const match = typeFilter.matcher({ Map: on, odd: yes, 'null | string | class': no });
  isx.extend('assert', isOdd);
  return [
    [undefined, {}].map((options) => [
      [typeFilter(1, [no, type], options), typeFilter(new Date(0), typeClass, options)],
      [2, 'a', new Map(), () => 1].map((value) => typeFilter(value, table, options)),
      [is('1').number(options), is('').string(options), is('a').nan(options), is(1).eq(['1'], options)],
      [is('at').in(Object.create({ at: 1 }), options), is.type('1', undefined, options)],
      isx.match({ a: { b: 1 } }, { a: { b: 'number' }, c: 'string' }, options).errors,
    ]),
    [typeFilter(2, { other: off }), [1, 'a', new Map(), new Date(0)].map(match)],
    [is(1).not.string(), is(1).assert.not.string(), ['', '1'].map(is.number), isx(1).assert.odd(), isx(1).not.even()],
    [isit('empty', new Date(0)), isit('port | Map', 80), pwn.not.nil(1), pwn.curry.inRange(1, 2)(1)],
    createIsit(createWords({ isOdd, isPort: (value) => value === 80 }))('odd | port', 80),
  ];
}

const POLLUTION = [
  // Options, and the keys of a table.
  { once: true, type: 'string', className: 'Map', rootHandler: () => 'polluted', deep: true },
  { string: true, empty: false, strict: true, mode: 'own' },
  { string: false, number: () => 'polluted', other: () => 'polluted', Date: () => 'polluted', 'inRange(': 1 },
  // The fields of descriptors and of internal records.
  { value: 1, writable: true, enumerable: true },
  { get: () => 'polluted', set: () => {} },
  { length: 0, size: 0, actual: 1, test: () => true, text: 'Map', kind: 'word', word: 1, refuseWord: 1 },
];

it.each(POLLUTION)('gives the usual answers when Object.prototype has %o', (fields) => {
  const usual = answers();
  let polluted;
  Object.assign(Object.prototype, fields);
  try {
    polluted = answers();
  } finally {
    for (const key of Object.keys(fields)) delete Object.prototype[key];
  }
  expect(polluted).toEqual(usual);
});
