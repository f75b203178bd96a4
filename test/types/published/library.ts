import * as t from 'typekit';
import { parser } from 'typekit/parse';

const User = t.schema({ id: 'integer', nick: t.optional('string') });

export const orElse = <I, O>(check: t.AnyCheck<I, O>, input: I) => t.withDefault(check, input);
export const withUser = <T>(more: t.Check<T>) => t.extend(User, more);
export const withId = <T>(base: t.Check<T>) => t.extend(base, { id: 'string' });
export const only = <Key extends 'id' | 'nick'>(key: Key) => t.pick(User, key);
export const without = <Key extends 'id' | 'nick'>(key: Key) => t.omit(User, key);
export const whole = <T>(data: t.Check<T>) => t.required({ data });
export const patch = <T>(data: t.Check<T>) => t.partial({ data });
export const fields = <T>(base: t.Check<T>) => t.fieldsOf(base);
export const pair = <C extends t.AnyCheck>(first: C) => parser(t.tupleOf(first, 'null'));
