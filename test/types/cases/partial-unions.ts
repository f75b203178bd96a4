import {
  anyOf,
  deepPartial,
  fallback,
  oneOf,
  optional,
  partial,
  schema,
  transform,
  withDefault,
  type Check,
  type Infer,
} from 'typekit';
import { parser } from 'typekit/parse';
import { expectType, some } from './expect.js';

type Maybe<T> = T | undefined;

const disc = { kind: oneOf('disc'), radius: 'number' } as const;
const box = { kind: oneOf('box'), side: 'number' } as const;
const Shape = anyOf(disc, box);
type ShapePatch = { kind: 'disc'; radius?: Maybe<number> } | { kind: 'box'; side?: Maybe<number> };

export const Patch = partial(Shape);
expectType(Patch).is<Check<ShapePatch>>();
expectType(deepPartial(Shape)).is<Check<ShapePatch>>();
expectType(deepPartial({ shape: anyOf(disc, box, 'null') })).is<Check<{ shape?: Maybe<ShapePatch | null> }>>();

// Only a oneOf that every alternative has, and that differs, stays required.
export const Mixed = partial(
  anyOf(
    { ok: oneOf(true), unit: oneOf('cm', 'mm'), v: oneOf(1), on: 'boolean', mode: oneOf('a') },
    { ok: oneOf(false), unit: oneOf('cm'), v: withDefault(oneOf(1), 1), on: oneOf(true), mode: 'string' },
  ),
);
expectType(some<Infer<typeof Mixed>>()).is<
  | { ok: true; unit: 'cm' | 'mm'; v?: Maybe<1>; on?: Maybe<boolean>; mode?: Maybe<'a'> }
  | { ok: false; unit: 'cm'; v?: Maybe<1>; on?: Maybe<true>; mode?: Maybe<string> }
>();

// A second tag, and a tag inside one alternative's field.
expectType(
  partial(anyOf({ kind: oneOf('key'), way: oneOf('up') }, { kind: oneOf('key'), way: oneOf('down') }, box)),
).is<Check<{ kind: 'key'; way: 'up' } | { kind: 'key'; way: 'down' } | { kind: 'box'; side?: Maybe<number> }>>();
expectType(deepPartial(anyOf({ on: oneOf(1), data: Shape }, { on: oneOf(2), data: { kind: oneOf('dot') } }))).is<
  Check<{ on: 1; data?: Maybe<ShapePatch> } | { on: 2; data?: Maybe<{ kind?: Maybe<'dot'> }> }>
>();

// A tag that was written optional stays so. One with a default is in the output.
expectType(partial(anyOf({ kind: optional(oneOf('disc')) }, { kind: oneOf('box') }))).is<
  Check<{ kind?: Maybe<'disc'> } | { kind: 'box' }>
>();
expectType(
  parser(partial(anyOf({ ...disc, kind: withDefault(oneOf('disc'), 'disc') }, box))).parse({}),
).is<ShapePatch>();

// A union without a tag stays whole, and one with a single object does not.
expectType(deepPartial({ to: anyOf({ email: 'string' }, { phone: 'string' }) })).is<
  Check<{ to?: Maybe<{ email: string } | { phone: string }> }>
>();
expectType(deepPartial({ to: anyOf({ email: 'string' }, 'string', Date) })).is<
  Check<{ to?: Maybe<{ email?: Maybe<string> } | string | Date> }>
>();

// What a conversion gives is no tag, and makes no union of the rule.
const Converted = deepPartial({
  shape: anyOf(
    disc,
    transform('number', () => ({ kind: 'dot' as const })),
  ),
  to: fallback({ email: 'string' }, { phone: '1' }),
});
const converted = parser(Converted).parse({});
expectType(converted.shape!.kind).is<Maybe<'disc' | 'dot'>>();
if (converted.to && 'email' in converted.to) expectType(converted.to.email).is<Maybe<string>>();

// A tag whose literals the compiler does not know promises nothing.
export const Wide = deepPartial({
  shape: anyOf({ ...disc, kind: oneOf(some<string>()) }, { ...box, kind: oneOf(some<string>()) }),
});
expectType(some<Infer<typeof Wide>>().shape).is<
  Maybe<{ kind?: Maybe<string>; radius?: Maybe<number> } | { kind?: Maybe<string>; side?: Maybe<number> }>
>();

export function generic<T>(data: Check<T>, x: unknown): [Maybe<T>, Maybe<number>] {
  const patch = partial(schema({ data, id: 'integer' })).assert(x);
  return [patch.data, patch.id];
}
