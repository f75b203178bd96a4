// A library that emits declarations must be able to name these types.
import {
  arrayOf,
  createKit,
  define,
  is,
  isit,
  isOdd,
  isx,
  optional,
  pwn as globalPwn,
  registry,
  schema,
  type ExactGuard,
} from 'typekit';

export const slug = define('slug', (value): value is string => typeof value === 'string');
export const anything = define('anything', (value) => value);
export const Post = schema({ slug, draft: optional(Boolean) });
export const isName = isit('non-empty string');
export const isCount = registry.compile('positive integer');
export const kit = createKit({ slug, Post, uneven: isOdd });
export const { isit: check, is: wrap, isx: statics, pwn, typeFilter } = kit;
export const wrappers = [is(1), isx(1)] as const;

export const {
  define: add,
  registry: words,
  schema: shape,
  optional: maybe,
  oneOf,
  refine,
  transform,
  withDefault,
} = kit;
export const spread = { ...kit };
export const globals = { define, registry, schema, arrayOf };

export const standard = Post['~standard'];
export const { assert, issues, not, curry } = Post;
export const exact = define('exactly', ((value) => value === null) as ExactGuard<null>);
export const members = [exact.not, exact.assert, standard.validate] as const;

export const forms = {
  builtIn: isx.odd,
  own: statics.slug,
  negated: globalPwn.not.string,
  curried: isx.curry.inRange(1, 9),
  byName: registry.get('inRange'),
  matcher: typeFilter.matcher({ slug: (text) => text, other: () => 0 }),
};

export const narrow = (x: unknown, y: string | number) => [
  isit('uneven', x) && x,
  Post(x) && x,
  isx.not.string(y) && y,
  isName(y) && y,
];

export const Kinds = schema({ primitive: 'primitive', class: 'class', other: '!array' });
export const instanceOf = registry.get('instanceOf');
export const typeNames = [typeFilter(1), is.type(1)] as const;
