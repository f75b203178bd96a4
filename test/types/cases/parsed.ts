import * as t from 'typekit';
import {
  createKit,
  define,
  optional,
  schema,
  transform,
  withDefault,
  type Check,
  type Infer,
  type ParsingCheck,
} from 'typekit';
import { createSchemas, createWords } from 'typekit/kit';
import { parser } from 'typekit/parse';
import { expectType, some } from './expect.js';

export const Port = withDefault('integer', 3000);
export const Count = transform('string', (text) => text.length);
export const Env = schema({ port: Port, nested: { count: Count }, name: 'string' });

expectType(Port).is<ParsingCheck<number | undefined, number>>();
expectType(parser(Env).parse(0)).is<{ port: number; nested: { count: number }; name: string }>();
type Raw = { port?: number | undefined; nested: { count: string }; name: string };
expectType(some<Infer<typeof Env>>()).is<Raw>();
expectType(Env['~standard'].types!.output).is<Raw>();
expectType(Env.assert(0)).is<Raw>();

// Where nothing differs there is no mark.
expectType(transform('string', (text) => text.trim())).is<Check<string>>();
expectType(t.pick(Env, 'name')).is<Check<{ name: string }>>();

export function bothBranches(a: string | number | undefined) {
  if (Port(a)) expectType(a).fits<number | undefined>();
  else expectType(a).is<string | number>();
}

expectType(parser(optional(Count)).parse(0)).is<number | undefined>();
expectType(parser(t.nullable(Count)).parse(0)).is<number | null>();
expectType(parser(t.arrayOf(Count)).parse(0)).is<number[]>();
expectType(parser(t.tupleOf(Count, 'null')).parse(0)).is<[number, null]>();
expectType(parser(t.recordOf(Count, Port)).parse(0)).is<Record<number, number>>();
expectType(parser(t.setOf(Count)).parse(0)).is<Set<number>>();
expectType(parser(t.mapOf(Count, Port)).parse(0)).is<Map<number, number>>();
expectType(parser(t.anyOf(Count, 'null')).parse(0)).is<number | null>();
expectType(parser(t.allOf('string', Count, 'minLength(1)')).parse(0)).is<number>();
expectType(parser(t.allOf({ a: Count, b: 'string' }, { a: 'string', c: Port })).parse(0)).is<{
  a: number;
  b: string;
  c: number;
}>();
expectType(parser(t.exact({ port: Port })).parse(0)).is<{ port: number }>();
expectType(parser(t.lazy(() => Count)).parse(0)).is<number>();
expectType(parser(t.message(Count, 'no')).parse(0)).is<number>();
expectType(parser(t.annotate(Count, {})).parse(0)).is<number>();
expectType(parser(t.refine(Count, () => true)).parse(0)).is<number>();
expectType(parser(t.extend({ port: Port }, { count: Count })).parse(0)).is<{ port: number; count: number }>();
expectType(parser(t.pick(Env, 'port')).parse(0)).is<{ port: number }>();
expectType(parser(t.omit(Env, 'port', 'name')).parse(0)).is<{ nested: { count: number } }>();
expectType(parser(t.partial({ port: Port, count: Count })).parse(0)).is<{
  port?: number | undefined;
  count?: number | undefined;
}>();
expectType(parser(t.required({ count: optional(Count) })).parse(0)).is<{ count: number }>();
expectType(parser(t.not(Count)).parse(0)).is<unknown>();

expectType(parser(withDefault(Count, () => 'text')).parse(0)).is<number>();
expectType(parser(withDefault(t.oneOf('a', 'b'), 'a')).parse(0)).is<'a' | 'b'>();
expectType(parser(withDefault(t.arrayOf('string'), [])).parse(0)).is<string[]>();
expectType(
  parser(
    withDefault(
      transform('string', (text) => text || undefined),
      '',
    ),
  ).parse(0),
).is<string | undefined>();
expectType(parser(transform(Port, (port) => [port])).parse(0)).is<number[]>();
expectType(parser(transform('string', (text) => JSON.parse(text), { id: 'integer' })).parse(0)).is<{ id: number }>();
expectType(parser(transform('string', Number, t.oneOf(1, 2))).parse(0)).is<1 | 2>();
export const Anything = transform((value) => value, String);
expectType(parser(Anything).parse(0)).is<string>();
// @ts-expect-error -- a default is input
withDefault(Count, 4);

const kit = createKit({ port: Port, count: Count });
expectType(parser(kit.schema({ port: 'port', n: 'non-empty count | null', s: '!count string' })).parse(0)).is<{
  port: number;
  n: number | null;
  s: string;
}>();
expectType(kit.schema('count').assert(0)).is<string>();
expectType(parser(createSchemas(createWords({ isCount: Count })).arrayOf('count')).parse(0)).is<number[]>();
export const counted = define('counted', Count);
expectType(parser(counted).parse(0)).is<number>();

interface RawTree {
  size?: number | undefined;
  children: RawTree[];
}
interface Tree {
  size: number;
  children: Tree[];
}
const Tree: ParsingCheck<RawTree, Tree> = schema({ size: Port, children: t.arrayOf(t.lazy(() => Tree)) });
expectType(parser(Tree).parse(0)).is<Tree>();

// A parser is a Standard Schema like any other.
expectType(schema({ count: parser(Count) })).is<ParsingCheck<{ count: string }, { count: number }>>();

// One rule that converts is enough, wherever it stands.
declare const key: unique symbol;
expectType(parser(schema({ a: 'null', b: { c: Date, d: { [key]: Count } } })).parse(0).b.d[key]).is<number>();
expectType(parser(schema(some<boolean>() ? Count : 'null')).parse(0)).is<number | null>();

export function genericCheck<C extends t.AnyCheck<string, number>>(count: C) {
  transform(count, (size) => size.toFixed());
  t.refine({ count, name: 'string' }, (fields) => fields.count.toFixed() !== fields.name);
  return t.arrayOf({ count }).assert(0)[0]!.count.toUpperCase();
}
