import { allOf, anyOf, arrayOf, exact, lazy, loose, message, optional, refine, refineAsync } from 'typekit';
import { describe, expect, it } from 'vitest';
import { WAYS } from './every-way.js';

class Address {
  city = 'Rome';
}
class User {
  id = 1;
  home = new Address();
  past = [new Address()];
  site = new URL('https://example.com');
}
const SIZE = { size: 'atMost(9)' };
const file = new File(['a'], 'a.txt');
const user = new User();

/** Each row makes a schema from a refining function, and has its input and the value that the test must get. */
const ROWS = [
  [(by) => allOf('file', by(SIZE)), file],
  [(by) => allOf(by(SIZE), 'file'), file],
  [(by) => allOf('file', SIZE, by('file')), file],
  [(by) => allOf(SIZE, by('file')), file],
  [(by) => allOf('file', SIZE, message(by('file'), 'No')), file],
  [(by) => allOf('file', optional(by(loose(SIZE)))), file],
  [(by) => allOf('file', anyOf({ size: 'atLeast(9)' }, by(SIZE))), file],
  [
    (by) =>
      allOf(
        'file',
        lazy(() => by(SIZE)),
      ),
    file,
  ],
  [(by) => allOf('file', by({ ...SIZE, name: 'integer' }, { needs: ['size'] })), file],
  [(by) => allOf(URL, by({ protocol: 'string' })), user.site],
  [(by) => allOf(User, { id: 'integer' }, by('unknown')), user],
  [(by) => allOf(User, by({ id: 'integer' })), user],
  [(by) => allOf(User, { home: by({ city: 'string' }) }), user, user.home],
  [(by) => allOf(User, { past: arrayOf(by({})) }), user, user.past[0]],
  [(by) => allOf(User, { past: by(arrayOf({})) }), user, user.past],
  [(by) => allOf(User, { site: by({ protocol: 'string' }) }), user, user.site],
];

describe.each(WAYS)('an async test beside a class, %s', (_way, parse) => {
  const refiner = (combinator, test) => (rule, options) => combinator(rule, test, { message: 'Refused', ...options });

  it.each(ROWS)('gets the instance, and answers as a sync test does: %#', async (make, input, subject = input) => {
    for (const verdict of [true, false]) {
      const seen = [];
      const result = await parse(make(refiner(refineAsync, async (value) => (seen.push(value), verdict))), input);
      const expected = await parse(make(refiner(refine, () => verdict)), input);
      expect(seen).toHaveLength(1);
      expect(seen[0]).toBe(subject);
      if (expected === input) expect(result).toBe(input);
      else expect(result).toEqual(expected);
    }
  });

  it.each([
    [(by) => allOf('file', by({ size: 'atLeast(9)' })), file],
    [(by) => allOf('file', by(exact(SIZE))), file],
    [(by) => allOf('file', by({ other: optional('string') })), file],
    [(by) => allOf('file', by(SIZE)), new Blob([])],
    [(by) => allOf(User, { id: optional(by({})) }), user],
  ])('does not run for a value that a check refuses: %#', async (make, input) => {
    const unreached = () => expect.unreachable();
    const expected = await parse(make(refiner(refine, unreached)), input);
    expect(expected.problems).toHaveLength(1);
    expect(await parse(make(refiner(refineAsync, unreached)), input)).toEqual(expected);
  });
});
