import {
  anyOf,
  arrayOf,
  oneOf,
  optional,
  registry,
  schema,
  transform,
  withDefault,
  type Check,
  type Issue,
} from 'typekit';
import { parser, type Output, type Parser, type ParserOptions } from 'typekit/parse';
import { expectType, some } from './expect.js';

const Settings = schema({
  name: 'string',
  debug: withDefault('boolean', false),
  sizes: arrayOf(transform('string', (text) => text.length)),
  nick: optional('string'),
});

export const Json = parser(Settings, { unknownKeys: 'refuse' });
export const Env = parser(Settings, { from: 'text' });

interface Parsed {
  name: string;
  debug: boolean;
  sizes: number[];
  nick?: string | undefined;
}

expectType(some<Output<typeof Json>>()).is<Parsed>();
expectType(Env.parse(some<unknown>())).is<Parsed>();

const result = Env.safeParse(some<unknown>());
if (result.success) expectType(result.value).is<Parsed>();
else expectType(result.issues).is<readonly Issue[]>();

// Standard Schema knows both sides. From text, the input has the schema's keys, with any values.
type TypesOf<P extends Parser<unknown>> = NonNullable<P['~standard']['types']>;
expectType(some<TypesOf<typeof Json>['output']>()).is<Parsed>();
expectType(some<TypesOf<typeof Json>['input']['sizes']>()).is<string[]>();
expectType(some<TypesOf<typeof Json>['input']['debug']>()).is<boolean | undefined>();
export const form: TypesOf<typeof Env>['input'] = { name: 'Ann', sizes: ['1'], debug: 'on' };
export const formValues: { name: string } = some<TypesOf<typeof Env>['input']>();
// @ts-expect-error -- no such field
export type Misspelt = TypesOf<typeof Env>['input']['nmae'];

const Shape = parser(anyOf({ kind: oneOf('dot') }, { kind: oneOf('line'), length: withDefault('number', 1) }));
const shape = Shape.parse(some<unknown>());
if (shape.kind === 'line') expectType(shape.length).is<number>();

expectType(parser(schema('string'), some<ParserOptions>()).parse('')).is<string>();

expectType(parser(some<any>()).parse('')).is<unknown>();

export const parserOf = <T>(check: Check<T>): Parser<T> => parser(check);

// @ts-expect-error -- an object of rules is no check
parser({ name: 'string' });
// @ts-expect-error -- nor is a bare predicate
parser((value: unknown) => value === 1);
// @ts-expect-error -- this check still needs its parameters
parser(registry.get('inRange'));
// @ts-expect-error -- there is no such source
parser(Settings, { from: 'json' });
