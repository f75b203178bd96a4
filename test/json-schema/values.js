/** JSON values on both sides of what each built-in word and format asks. */
export const VALUES = [
  ...[null, true, false],
  ...[0, 1, -1, 2, 3, -4, 9, 10, 0.5, 1.5, -0.25, 2 ** 53 - 1, 2 ** 53, -(2 ** 53)],
  ...['', ' ', '\n\u00a0\ufeff', 'a', 'o', 'ab', 'abc', ' a ', 'true', 'false', 'True', 'One', '{}', 'null'],
  ...['0', '-12', '+007', '1.5', '1e3', '1e999', '12\n'],
  ...[[], [1], [1, 'a'], [[], {}, null]],
  ...[{}, { a: 1 }, { a: null, b: 2 }, { 0: 'a' }, { then: 1 }],
  ...[0, 1, 2, -1, 1.5, '1', 2 ** 53].map((length) => ({ length })),
  ...['ada@example.com', 'ada..l@example.com', 'f47ac10b-58cc-4372-a567-0e02b2c3d479', 'f47ac10b'],
  ...['2024-02-29', '2023-02-29', '09:30:00+01:00', '09:30:00', '2024-05-17T09:30:00.000Z', '2024-05-17T09:30'],
  ...['192.0.2.1', '192.0.2.01', '2001:db8::1', '[2001:db8::1]'],
  ...['https://example.com/a?b#c', 'HTTP://localhost:3000', 'http:///path', 'mailto:ada@example.com', '/path'],
  ...['aGk=', 'aGk', 'aA==', 'a===', 'aGk=aGk=', 'aG-_'],
  ...['1.4.0', '1.4.0-beta.2+exp.01', '1.4.0-0a', '1.4.0--', '1.4.0-01', '1.4.0-', '1.4.0+', '01.4.0', 'v1.4.0', '1.4'],
];
