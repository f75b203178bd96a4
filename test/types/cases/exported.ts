// A library that emits declarations must be able to name these types.
import { createKit, define, is, isit, isOdd, isx, optional, registry, schema } from 'typekit';

export const slug = define('slug', (value): value is string => typeof value === 'string');
export const anything = define('anything', (value) => value);
export const Post = schema({ slug, draft: optional(Boolean) });
export const isName = isit('non-empty string');
export const isCount = registry.compile('positive integer');
export const kit = createKit({ slug, Post, uneven: isOdd });
export const { isit: check, is: wrap, isx: statics, pwn, typeFilter } = kit;
export const wrappers = [is(1), isx(1)] as const;
