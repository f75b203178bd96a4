// A generic function can state what the check that it builds accepts and gives.
import * as t from 'typekit';
import type { AnyCheck, Check, ParsingCheck } from 'typekit';
import { parser } from 'typekit/parse';

export function stated<I, O>(s: AnyCheck<I, O>, input: I, output: O, x: unknown): unknown[] {
  const same: AnyCheck<I, O>[] = [
    t.schema(s),
    t.refine(s, () => true),
    t.refineAsync(s, () => Promise.resolve(true)),
    t.review(s, () => []),
    t.message(s, 'No'),
    t.annotate(s, {}),
    t.lazy(() => s),
  ];
  const fromText: AnyCheck<string, O>[] = [t.decode('string', JSON.parse, s), t.transform('string', JSON.parse, s)];
  const wrapped: AnyCheck<I, O[]> = t.transform(s, (value) => [value]);
  const optional: AnyCheck<I | undefined, O | undefined> = t.optional(s);
  const filled: AnyCheck<I | undefined, O> = t.withDefault(s, input);
  const forgiving: AnyCheck<unknown, O> = t.fallback(s, output);
  const either: AnyCheck<I | string, O | string> = t.anyOf(s, 'string');
  const list: AnyCheck<I[], O[]> = t.arrayOf(s);
  const listFromText: AnyCheck<string, O[]> = t.decode('string', JSON.parse, list);
  const tuple: AnyCheck<[I], [O]> = t.tupleOf(s);
  const set: AnyCheck<Set<I>, Set<O>> = t.setOf(s);
  const object: AnyCheck<{ s: I }, { s: O }> = t.schema({ s });
  const parsed: O[] = [
    ...parser(t.arrayOf(s)).parse(x),
    ...parser(t.schema({ data: t.arrayOf(s), page: 'integer' })).parse(x).data,
    parser(t.schema({ s })).parse(x).s,
    parser(t.loose({ s })).parse(x).s,
    parser(t.extend({ id: 'integer' }, { s })).parse(x).s,
    parser(t.refine(s, () => true)).parse(x),
    parser(t.decode('string', JSON.parse, s)).parse(x),
  ];
  return [same, fromText, wrapped, optional, filled, forgiving, either, listFromText, tuple, set, object, parsed];
}

export const listOf = <T>(item: Check<T>): Check<T[]> => t.arrayOf(item);

export function misstated<I, O>(s: AnyCheck<I, O>, x: unknown): unknown[] {
  // @ts-expect-error -- a parser gives the output
  const parsed: I[] = parser(t.arrayOf(s)).parse(x);
  // @ts-expect-error -- a check gives back its input
  const asserted: O[] = t.arrayOf(s).assert(x);
  // @ts-expect-error -- the two sides may differ
  const oneSided: Check<I[]> = t.arrayOf(s);
  // @ts-expect-error -- it may be no guard
  const guard: ParsingCheck<I, O> = t.refine(s, () => true);
  // @ts-expect-error -- the output rule has the last word
  const decoded: AnyCheck<string, I> = t.decode('string', JSON.parse, s);
  return [parsed, asserted, oneSided, guard, decoded];
}
