import fc from 'fast-check';
import JSON5 from 'json5';
import { expect, it, vi } from 'vitest';
import { recogniseJson5 } from '../../src/facades/is/json5/recognise.js';
import { holdsFor } from '../support/properties.js';

// json5 warns about a line separator in a string.
vi.spyOn(console, 'warn').mockImplementation(() => {});

function byJson5(text) {
  try {
    const value = JSON5.parse(text);
    if (typeof value !== 'object' || value === null) return undefined;
    return { type: Array.isArray(value) ? 'array' : 'object', isEmpty: Object.keys(value).length === 0 };
  } catch {
    return undefined;
  }
}

const agrees = (text) => expect(recogniseJson5(text), JSON.stringify(text)).toEqual(byJson5(text));

const TOKENS = [
  ...'[ ] { } , : [] {} null true false nul nulls Infinity -Infinity +NaN -null 0 -0 00 01 10 1. .5 .55 1.25 . + - 1e5 1E+55 1e- 0x1F 0XaB 0x 0xG 1_0'.split(
    ' ',
  ),
  ...String.raw`a ab $ _ a1 1a a-b é ⅷ 𝐀 a‿ a٣ \u0061 a\u0030 \u0030 \u002d \u00G1 \u006 \U0061 \ud835\udc00 \x61`.split(
    ' ',
  ),
  ...String.raw`"" '' "a" 'a"' "a'" " ' "\"" '\'' "\\" "\q" "\0" "\01" "\1" "\x4" "\x4F" "\xZZ" "\u12" "\u12aB" "\u{1}" "\ // /**/ /*/ /* */ / /***/ /*a*/`.split(
    ' ',
  ),
  ...[
    '',
    ' ',
    '\t',
    '\n',
    '\u00a0',
    '\ufeff',
    '\u2028',
    '\u0085',
    '"\n"',
    '"\r"',
    '"\\\n"',
    '"\\\r\n"',
    '"\u2028"',
    '// c\n',
    '// c\u2029',
    '/* \n */',
    'a\u200d',
    'a\u0301',
    '\u0301',
  ],
];

it('agrees with json5 on each token in each place', () => {
  const places = [
    '§',
    '[§]',
    '[§,]',
    '[1§]',
    '[§1]',
    '[1,§]',
    '{§}',
    '{§:1}',
    '{a§:1}',
    '{a:§}',
    '{a:§1}',
    '{a§1}',
    '{a:1,§}',
    '§[]',
    '[]§',
    '[§',
    '{a:[§]}',
    '§1]',
  ];
  for (const place of places) for (const token of TOKENS) agrees(place.replace('§', () => token));
});

it('agrees with json5 on generated text', () => {
  const valid = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON5.stringify([value], null, 1));
  const damaged = fc
    .tuple(valid, fc.nat(), fc.nat(2), fc.constantFrom(...TOKENS))
    .map(([text, at, cut, token]) => text.slice(0, at % text.length) + token + text.slice((at % text.length) + cut));
  const soup = fc.array(fc.constantFrom(...TOKENS), { maxLength: 5 }).map((tokens) => `{${tokens.join('')}}`);
  holdsFor([fc.oneof(valid, damaged, soup)], agrees, 3000);
});
