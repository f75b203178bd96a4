import { isIPv4, isIPv6 } from 'node:net';
import fc from 'fast-check';
import { CheckError, createKit, registry, schema } from 'typekit';
import * as formats from 'typekit/formats';
import { compile } from 'typekit/compile';
import { toJsonSchema } from 'typekit/json-schema';
import { createIsit, createWords } from 'typekit/kit';
import { de } from 'typekit/locales';
import { schema as miniSchema } from 'typekit/mini';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';
import { holdsFor } from '../support/properties.js';
import { errorOf, expectVerdicts, messagesOf } from '../support/verdicts.js';

// Some of the values for the first seven come from the JSON Schema Test Suite (MIT licence, by its authors).
// prettier-ignore
const EXAMPLES = {
  email: [
    ['ada@example.com', "o'neil+tag@a-b.example", 'root@localhost', '"joe@bloggs"@example.com', '"a\\"b"@example.com',
      '""@example.com', 'a@[192.0.2.1]', 'a@[IPv6:::1]'],
    ['', 'ada', '@example.com', 'ada@', '.a@example.com', 'a.@example.com', 'a..b@example.com', 'a b@example.com',
      'a@b@example.com', '"@example.com', '"a\\"@example.com', '"a"b"@example.com', '"a\n"@example.com', 'é@example.com',
      'a@-b.example', 'a@b-.example', 'a@b.-example', 'a@b..example', 'a@example.', 'a@b_c.example', 'a@[192.0.2.300]',
      'a@[::1]', 'a@[192.0.2.11', 'Ada <ada@example.com>'],
  ],
  uuid: [
    ['f47ac10b-58cc-4372-a567-0e02b2c3d479', '2EB8AA08-AA98-11EA-B4AA-73B441D16380', '00000000-0000-0000-0000-000000000000'],
    ['f47ac10b58cc4372a5670e02b2c3d479', 'f47ac10b-58cc-4372-a567-0e02b2c3d47', 'g47ac10b-58cc-4372-a567-0e02b2c3d479'],
  ],
  isoDate: [
    ['2024-02-29', '0400-02-29', '1582-10-10', '0000-01-01'],
    ['2100-02-29', '2024-04-31', '2024-13-01', '2024-00-15', '2024-1-05', '20240105', '1963-06-1৪', '2024-01-05Z'],
  ],
  isoLocalTime: [
    ['09:30', '23:59:59', '00:00:00.123'],
    ['24:00', '9:30', '09:60', '09:30:60', '09:30Z', '09:30:00+01:00', '09:30.5', '09:30\n'],
  ],
  isoLocalDateTime: [
    ['2024-02-29T09:30', '2024-05-17T09:30:15.5'],
    ['2023-02-29T09:30', '2024-05-17', '2024-05-17 09:30', '2024-05-17T09:30Z', '2024-05-17T09:30:00+01:00'],
  ],
  isoTimeWithOffset: [
    ['09:30:00Z', '09:30:00.5z', '00:00:00.123-00:00', '23:59:60Z', '01:29:60+01:30', '00:29:60-23:30', '15:59:60.1-08:00'],
    ['09:30:00', '09:30Z', '24:00:00Z', '09:60:00Z', '09:30:61Z', '22:59:60Z', '23:59:60+01:00', '09:30:00.Z',
      '09:30:00,5Z', '09:30:00.5aZ', '09:30:001Z', '09:30:00+24:00', '09:30:00+01', '09:30:00+0100', '01:02:03Z+00:30'],
  ],
  isoDateTime: [
    ['2024-05-17T09:30:00.000Z', '2024-05-17t09:30:00z', '1998-12-31T15:59:60.123-08:00'],
    ['2024-05-17', '2024-05-17 09:30:00Z', '2024-05-17T09:30:00', '2023-02-29T09:30:00Z', '+012024-05-17T09:30:00Z'],
  ],
  ipv4: [
    ['192.0.2.1', '0.0.0.0', '255.255.255.255'],
    ['192.0.2', '192.0.2.256', '192.0.2.01', '192.0.2.1.', '192.0.2.0/24', '0x7f.0.0.1'],
  ],
  ipv6: [
    ['2001:db8::1', '::', 'D6::', '1:2:3:4:5:6:7:8', '1:2:3:4:5:6:7::', '1000:1000:1000:1000:1000:1000:255.255.255.255'],
    ['', ':::', '1::2::3', '1:2:3:4:5:6:7', '1:2:3:4::5:6:7:8', '12345::', '[::1]', 'fe80::a%eth1', '192.0.2.1', '::192.0.2.01'],
  ],
  httpUrl: [
    ['https://example.com/a?b#c', 'HTTP://localhost:3000', 'http://[2001:db8::1]', 'https://bücher.example'],
    ['ftp://example.com', 'javascript:alert(1)', 'https:example.com', 'https:///example.com', 'https://\\example.com',
      'https://', 'https://?a', 'https://example.com/a b', 'https://example.com:99999', '//example.com'],
  ],
  base64: [
    ['aGk=', '', 'aA==', 'a+/9'],
    ['aGk', 'a===', '====', 'aG=k', 'aA==aA==', 'a-_9', 'aGk\n'],
  ],
  semver: [
    ['1.4.0', '0.0.0-0', '1.0.0-rc.1+build.007', '1.0.0-01a', '1.0.0--', '1.0.0+a-b'],
    ['v1.4.0', '1.4', '1.4.0.0', '1..0', '01.4.0', '1.4.x', '1.0.0-', '1.0.0+', '1.0.0-rc.01', '1.0.0-a..b', '1.0.0+a+b'],
  ],
};

const predicateNameOf = (name) => `is${name[0].toUpperCase()}${name.slice(1)}`;

describe.each(Object.entries(EXAMPLES))('%s', (name, [accepted, rejected]) => {
  const format = formats[name];
  const predicate = formats[predicateNameOf(name)];
  const [example] = accepted;

  it('accepts its own strings, and nothing around them', () => {
    for (const test of [format, predicate])
      expectVerdicts(test, accepted, [...rejected, ` ${example}`, `${example}\n`, [example], Object(example), null]);
  });

  it('is a check, a rule and, once it is given a name, a word', () => {
    expect([format.not(example), format.assert(example)]).toEqual([false, example]);
    expect(errorOf(() => format.assert('?'))).toBeInstanceOf(CheckError);
    expect(messagesOf(schema({ field: format }), { field: 1 })).toEqual([`field: expected ${name}, got number`]);
    expect(registry.names()).not.toContain(name);
    expectVerdicts((value) => createKit({ ...formats }).isit(name, value), [example], ['?']);
  });

  it('is the same rule as a bare predicate', () => {
    const ways = [
      (fields) => schema(fields).issues,
      (fields) => miniSchema(fields).issues,
      (fields) => compile(schema(fields), { strict: true }).issues,
      (fields) => (value) => parser(schema(fields)).safeParse(value).issues ?? [],
    ];
    for (const createFinder of ways) {
      const issuesWith = (rule) => [example, '?', 1].flatMap((field) => createFinder({ field: rule })({ field }));
      const issues = issuesWith(predicate);
      expect(issues.map(({ code }) => code)).toEqual([name, 'string']);
      expect(issues).toEqual(issuesWith(format));
      expect(de(issues[0])).not.toBe(de({ ...issues[0], code: 'predicate' }));
    }
    expect(toJsonSchema(schema(predicate))).toEqual(toJsonSchema(schema(format)));
  });

  it('is a word of createWords as a bare predicate, but no class name, and yields to a word of the user', () => {
    const instance = new { [name]: class {} }[name]();
    for (const given of [{ [predicateNameOf(name)]: predicate }, { ...formats }])
      expectVerdicts(createIsit(createWords(given))(name), [example], ['?', instance]);
    expectVerdicts(createIsit(createWords({ ...formats, [name]: (value) => value === '?' }))(name), ['?'], [example]);
  });
});

it('exports these checks and their predicates alone', () => {
  const names = Object.keys(EXAMPLES).flatMap((name) => [name, predicateNameOf(name)]);
  expect(Object.keys(formats).sort()).toEqual(names.sort());
});

/** Holds a format to an oracle, on texts that are joined from `parts`. */
function expectAgreement(format, oracle, parts) {
  const seen = new Set();
  holdsFor(
    [parts],
    (text) => {
      seen.add(oracle(text));
      expect(format(text), text).toBe(oracle(text));
    },
    2000,
  );
  expect(seen.size).toBe(2);
}

const joined = (pieces, separator, minLength, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength, maxLength }).map((list) => list.join(separator));

it("agrees with Node's own readers", () => {
  expectAgreement(formats.ipv4, isIPv4, joined(['0', '9', '00', '99', '199', '249', '255', '256', ''], '.', 3, 5));
  expectAgreement(formats.ipv6, isIPv6, joined(['', '0', '1', 'a', 'fF', 'abcd', 'abcde', '192.0.2.1'], ':', 1, 9));
  const twoDigits = (max) => fc.nat(max).map((number) => `${number}`.padStart(2, '0'));
  expectAgreement(
    formats.isoDate,
    (text) => !!new Date(text).toJSON()?.startsWith(text),
    fc.tuple(fc.constantFrom(1900, 2000, 2023, 2024), twoDigits(13), twoDigits(32)).map((list) => list.join('-')),
  );
});

// A pattern that backtracks would never end here, and one that keeps a stack would throw.
it.each([
  ['email', '', 'a.', 'a@example.com'],
  ['email', '"', '\\"', '"@example.com'],
  ['email', 'a@', 'a-b.', 'example'],
  ['isoDateTime', '2024-05-17T09:30:00.', '0', 'Z'],
  ['httpUrl', 'https://example.com/', 'a/', ''],
  ['base64', '', 'abcd', 'aA=='],
  ['semver', '1.0.', '1', ''],
  ['semver', '1.0.0-', '0', 'a'],
  ['semver', '1.0.0-', '1.', '1'],
  ['semver', '1.0.0+', 'a.', 'a'],
])('%s reads twenty megabytes of %j, %j…', (name, start, repeated, end) => {
  const text = start + repeated.repeat(2e7 / repeated.length) + end;
  expect([text, `${text}   \n`].map((value) => formats[name](value))).toEqual([true, false]);
});

it('keeps from the URL parser a host that it would take quadratic time to convert', () => {
  const long = (text) => text.repeat(5000);
  expectVerdicts(
    formats.httpUrl,
    [`http://${long('a')}`, `http://${'é'.repeat(4096)}`, `http://${long('é')}@example.com/${long('é')}`],
    [`http://${long('é')}`, `http://${long('%C3%A9')}`, `http://xn--9ca${long('a')}`],
  );
});
