// Without strict words, text that the types cannot read is no error, however it is passed.
import * as t from 'typekit';
import { arrayOf, createKit, isit, optional, registry, schema, typeFilter, type Check, type Kit } from 'typekit';
import { expectType } from './expect.js';

export function genericText<E extends string>(
  text: E,
  list: E[],
  either: E extends 'a' ? 'string' : 'nil',
  x: unknown,
) {
  expectType([isit(text, x), isit(either, x), isit(list, x), isit([text, 'nil'])(x)]).is<boolean[]>();
  registry.compile(text);
  schema({ field: text, other: either }).assert(x);
  arrayOf(optional(text)).assert(x);
  t.anyOf(...list).assert(x);
  typeFilter(x, { [text]: () => 1 });
  expectType(t.oneOf(text)).is<Check<E>>();
}

export function genericKit<P extends Record<string, (value: unknown) => boolean>>(kit: Kit<P>, x: unknown) {
  expectType([kit.isit('string', x), kit.not('nil')(x)]).is<boolean[]>();
  kit.schema({ field: 'string' }).assert(x);
  kit.typeFilter(x, { string: () => 1 });
}

export function untypedKit(kit: Kit<any>, x: unknown) {
  expectType([kit.isit('anything', x), kit.isx.anything(x)]).is<boolean[]>();
}

const kit = createKit({ slug: (value) => value });
export const wider: [Kit<unknown>, t.Isit<unknown>, t.TypeFilter<unknown>] = [kit, kit.isit, kit.typeFilter];
export const plainly: (tests: string, value: unknown) => boolean = isit;
expectType((['string', 'null'] as const).map(arrayOf)).is<Check<(string | null)[]>[]>();
expectType([schema('null')].map(optional)).is<Check<null | undefined>[]>();
expectType((['null'] as const).map(registry.compile)).is<t.ExpressionGuard<'null', TypekitPredicates>[]>();
