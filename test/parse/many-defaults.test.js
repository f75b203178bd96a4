import { allOf, lazy, message, nullable, optional, refine, refineAsync, withDefault } from 'typekit';
import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import { expect, it } from 'vitest';

const filled = (rule) => withDefault(rule, {});
const refined = (rule) => refine(rule, () => true);
const SHAPES = [
  filled,
  (rule) => refined(filled(rule)),
  (rule) => filled(refined(rule)),
  (rule) => nullable(filled(rule)),
  (rule) => filled(nullable(rule)),
  (rule) => refined(nullable(refined(filled(rule)))),
  (rule) => message(filled(optional(rule)), 'm'),
  (rule) => lazy(() => refined(filled(rule))),
  (rule) => refineAsync(filled(rule), async () => true),
];
const WITHOUT_DEFAULT = [(rule) => refined(optional(rule)), (rule) => optional(refined(nullable(rule)))];

// With a step for each subset of the members, none of these would end.
it.each([...SHAPES.map((shape) => [[shape]]), [[...SHAPES, ...WITHOUT_DEFAULT]], [[filled, ...WITHOUT_DEFAULT]]])(
  'joins 40 members that have equal defaults: %#',
  async (shapes) => {
    const keys = Array.from({ length: 40 }, (_, index) => `k${index}`);
    const members = keys.map((key, index) => ({
      opts: shapes[index % shapes.length]({ [key]: withDefault('integer', 1) }),
    }));
    const opts = Object.fromEntries(keys.map((key) => [key, 1]));
    for (const { parseAsync } of [parser(allOf(...members)), compile(parser(allOf(...members)), { eager: true })]) {
      expect(await parseAsync({})).toEqual({ opts });
      expect(await parseAsync({ opts: { k0: 2 } })).toEqual({ opts: { ...opts, k0: 2 } });
    }
  },
);
