// This program knows the library only by the declarations that were emitted for it.
import * as t from 'typekit';
import { expectType } from '../cases/expect.js';
import * as library from '../out/published/library.js';

const Count = t.transform('string', (text) => text.length);
const Note = t.schema({ text: t.optional('string') });
type Maybe<T> = T | undefined;

expectType(library.orElse(Count, '')).is<t.ParsingCheck<Maybe<string>, number>>();
expectType(library.withUser(Note)).is<t.Check<{ id: number; nick?: Maybe<string>; text?: Maybe<string> }>>();
expectType(library.withId(Note)).is<t.Check<{ id: string; text?: Maybe<string> }>>();
expectType(library.only('nick')).is<t.Check<{ nick?: Maybe<string> }>>();
expectType(library.without('id')).is<t.Check<{ nick?: Maybe<string> }>>();
expectType(library.whole(t.optional('string'))).is<t.Check<{ data: string }>>();
expectType(library.patch(t.schema('string'))).is<t.Check<{ data?: Maybe<string> }>>();
expectType(library.fields(Note)).is<{ text: t.BooleanCheck<Maybe<string>> }>();
expectType(library.pair(Count).parse(0)).is<[number, null]>();
