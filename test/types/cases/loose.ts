import * as t from 'typekit';
import { parser } from 'typekit/parse';
import { expectType, some } from './expect.js';

const { allOf, anyOf, loose, oneOf, optional, transform, tupleOf, withDefault } = t;

declare function inputOf<Input>(check: t.AnyCheck<Input, unknown>): Input;
const outputOf = <Input, Output>(check: t.AnyCheck<Input, Output>): Output => parser(check).parse(0);
const length = transform('string', (text) => text.length);

// The index signature covers the fields.
const User = loose({ id: 'integer', note: optional('string') }, 'boolean');
type Rest = string | number | boolean | undefined;
expectType(User).is<t.Check<{ [key: string]: Rest; id: number; note?: string | undefined }>>();
expectType(inputOf(loose({ id: 'integer' }))).is<{ [key: string]: unknown; id: number }>();
expectType(outputOf(loose({ id: 'integer' }, undefined, { keys: /^x-/ }))).is<{ [key: string]: unknown; id: number }>();
expectType(outputOf(loose({ on: withDefault('boolean', true) }, length))).is<{
  [key: string]: number | boolean;
  on: boolean;
}>();
expectType(inputOf(loose(loose({ id: 'integer' }, 'string'), 'null'))).is<{
  [key: string]: number | null;
  id: number;
}>();
expectType(inputOf(loose(anyOf({ a: 'null' }, { b: 'number' }), 'string'))).is<
  { [key: string]: string | null; a: null } | { [key: string]: string | number; b: number }
>();

// These stay loose.
expectType(inputOf(t.extend(User, { id: 'null', at: Date }))).is<{
  [key: string]: Rest | null | Date;
  note?: string | undefined;
  id: null;
  at: Date;
}>();
expectType(inputOf(t.partial(User))).is<{ [key: string]: Rest; id?: number | undefined; note?: string | undefined }>();
expectType(inputOf(t.required(loose({ a: optional('string') }, optional('string'))))).is<{
  [key: string]: string | undefined;
  a: string;
}>();
const deep = inputOf(t.deepPartial(loose({ a: { x: 'number' } }, { y: 'number' })));
expectType(deep.a).is<{ x?: number | undefined } | undefined>();
expectType(deep['b']).is<{ x?: number | undefined } | { y?: number | undefined } | undefined>();

const Shape = anyOf(loose({ kind: oneOf('disc'), radius: 'number' }), loose({ kind: oneOf('box'), side: 'number' }));
for (const shape of [inputOf(t.partial(Shape)), inputOf(t.deepPartial(Shape))]) {
  expectType(shape.kind).is<'disc' | 'box'>();
  if (shape.kind === 'disc')
    expectType([shape.radius, shape['other']] as const).is<readonly [number | undefined, unknown]>();
}

// These give an ordinary object, and know only the named fields.
expectType(inputOf(t.pick(User, 'note'))).is<{ note?: string | undefined }>();
expectType(inputOf(t.omit(User, 'id'))).is<{ note?: string | undefined }>();
expectType(inputOf(t.exact(User))).is<{ id: number; note?: string | undefined }>();
expectType(t.fieldsOf(User)).is<{ id: t.Check<number>; note: t.BooleanCheck<string | undefined> }>();
t.refine(User, (user) => expectType(user).is<{ id: number }>(), { needs: ['id'] });
// @ts-expect-error It is no field.
t.pick(User, 'other');
// @ts-expect-error It is no field.
t.review(User, () => [], { needs: ['other'] });

// A rest parses the other members' fields too.
const joined = outputOf(allOf(loose({ id: withDefault('integer', 1) }), { size: length, note: optional('string') }));
expectType(joined).is<{ [key: string]: unknown; id: number; size: number; note?: string | undefined }>();
expectType(outputOf(allOf({ name: 'string' }, loose({ id: 'string' }, length))).name).mayBe<number>();
expectType(inputOf(allOf(User, { name: 'boolean' })).id).is<number>();

// Only `optional` or a default lets an item be missing, and only at the end.
expectType(tupleOf('string', optional('number'))).is<t.Check<[string, (number | undefined)?]>>();
expectType(inputOf(tupleOf(optional('number'), 'string'))).is<[number | undefined, string]>();
expectType(inputOf(tupleOf('string', 'unknown', 'number | undefined'))).is<[string, unknown, number | undefined]>();
expectType(inputOf(tupleOf(t.message(optional('null'), 'no')))).is<[(null | undefined)?]>();
const kit = t.createKit({ note: optional('string') });
expectType(inputOf(kit.tupleOf('note'))).is<[(string | undefined)?]>();

const Range = tupleOf(optional('null'), withDefault('number', 0), optional(length));
expectType(inputOf(Range)).is<[(null | undefined)?, (number | undefined)?, (string | undefined)?]>();
expectType(outputOf(Range)).is<[null | undefined, number, (number | undefined)?]>();

expectType(loose(tupleOf('string'), 'number')).is<t.Check<[string, ...number[]]>>();
expectType(outputOf(loose(tupleOf(optional('null')), length))).is<[(null | undefined)?, ...number[]]>();
expectType(inputOf(loose(loose(tupleOf('null', optional('boolean')), 'string'), 'number'))).is<
  [null, (boolean | undefined)?, ...number[]]
>();
expectType(inputOf(tupleOf(...some<t.Check<string>[]>()))).is<string[]>();

export const secondOf = <T>(item: t.Check<T>, data: unknown): T => tupleOf('string', item).assert(data)[1];
