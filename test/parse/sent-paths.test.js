// A refinement sees a list whose gaps have closed, and its issues must still name the inputs that were sent.
import { arrayOf, lazy, optional, recordOf, refine, review, reviewAsync, schema, setOf } from 'typekit';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';

const Lines = arrayOf({ sku: 'string' });
const at =
  (...path) =>
  () => [{ path, message: 'Listed twice' }];
const LINES = 'a[0].sku=A&a[2].sku=B&a[3].sku=A';

describe.each(['text', 'form'])('from %s', (from) => {
  const issuesOf = async (rule, query) =>
    (await parser(schema(rule), { from }).safeParseAsync(new URLSearchParams(query))).issues;

  it.each([
    [{ a: review(Lines, at(2, 'sku')) }, LINES, ['a', 3, 'sku']],
    [{ a: reviewAsync(Lines, async () => at(2, 'sku')()) }, LINES, ['a', 3, 'sku']],
    [{ a: refine(Lines, () => false, { path: [1, 'sku'] }) }, LINES, ['a', 2, 'sku']],
    [review({ a: optional(lazy(() => Lines)) }, at('a', 2, 'sku')), LINES, ['a', 3, 'sku']],
    [
      review({ a: arrayOf({ b: Lines, n: optional('integer') }) }, at('a', 0, 'b', 0, 'sku')),
      'a[4].b[7].sku=A',
      ['a', 4, 'b', 7, 'sku'],
    ],
    [review({ a: recordOf('string', Lines) }, at('a', 'x.y', 0, 'sku')), 'a[x.y][5].sku=A', ['a', 'x.y', 5, 'sku']],
    [{ a: review(arrayOf('string'), at(1)) }, 'a=x&a=x', ['a', 1]],
  ])('has the index that was sent (%#)', async (rule, query, path) => {
    expect(await issuesOf(rule, query)).toMatchObject([{ path, received: 'string' }]);
  });

  it("has it beside another field's issue, and for a Set", async () => {
    const Order = review({ a: Lines, n: 'integer' }, at('a', 2), { needs: ['a'] });
    expect((await issuesOf(Order, LINES)).map(({ path }) => path)).toEqual([['n'], ['a', 3]]);
    expect(await issuesOf({ a: review(setOf('string'), at(1)) }, 'a[1]=x&a[5]=y')).toMatchObject([{ path: ['a', 5] }]);
  });

  it('keeps a path that leads nowhere', async () => {
    expect(await issuesOf(review({ a: Lines }, at('b', 9, 'c')), LINES)).toMatchObject([{ path: ['b', 9, 'c'] }]);
  });
});

it("counts a form's unchecked rows", () => {
  const Paid = parser(review({ a: arrayOf('boolean') }, at('a', 1)), { from: 'form' });
  expect(Paid.safeParse({ 'a[0]': 'on', 'a[3]': 'on' }).issues).toMatchObject([{ path: ['a', 1] }]);
});
