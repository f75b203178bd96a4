// What the rule for a key says when it fails.
import { decode, loose, mapOf, message, recordOf, refine, review, reviewAsync } from 'typekit';
import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';

const isShort = () => false;
const own = (text) => ({ path: ['k'], code: 'key', message: text, custom: true });
const usual = (expected) => ({ path: ['k'], code: 'key', message: `expected ${expected} as a key, got string` });
const brief = (issues) => issues.map(({ path, code, message, custom }) => ({ path, code, message, custom }));

describe.each([
  ['recordOf', (key) => recordOf(key, 'string'), { k: '' }],
  ['loose', (keys) => loose({}, 'string', { keys }), { k: '' }],
  ['mapOf', (key) => mapOf(key, 'string'), new Map([['k', '']])],
])('the key of %s', (_name, create, input) => {
  it.each([
    ['a text', message(/^x-/, 'Must start with x-'), [own('Must start with x-')]],
    [
      'a function',
      message('minLength(2)', ({ path, code, params }) => `${path} ${code} ${params}`),
      [own('k minLength 2')],
    ],
    ['a function that keeps the usual text', message('integerString', () => undefined), [usual('integerString')]],
    ['a review', review('string', () => ['one', 'two']), [own('one'), own('two')]],
    ["a refinement's message", refine('string', isShort, { message: 'Too long' }), [own('Too long')]],
    ['a refinement', refine('string', isShort), [usual('a value that passes isShort()')]],
    ['a decode', decode('string', JSON.parse), [usual('a value that parse() can decode')]],
    ['an output rule', decode('string', Number, 'integer'), [usual('integer')]],
  ])('is reported in the words of %s', (_name, key, issues) => {
    const Rule = create(key);
    for (const standard of [Rule, compile(Rule), parser(Rule), compile(parser(Rule))]) {
      expect(brief(standard['~standard'].validate(input).issues)).toEqual(issues);
    }
  });

  it('is reported in the words of an async review', async () => {
    const { issues } = await parser(create(reviewAsync('string', async () => ['Taken']))).safeParseAsync(input);
    expect(brief(issues)).toEqual([own('Taken')]);
  });
});
