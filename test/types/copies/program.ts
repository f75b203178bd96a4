// A library may bring its own copy of the package, which is installed here as `second`.
import * as theirs from 'second';
import { optional, schema, type Check, type ParsingCheck } from 'typekit';
import { parser } from 'typekit/parse';
import { expectType } from '../cases/expect.js';

const Count = theirs.transform('string', (text) => text.length);

expectType(parser(Count).parse('')).is<number>();
expectType(schema({ count: Count })).is<ParsingCheck<{ count: string }, { count: number }>>();
expectType(optional(theirs.nullable('string'))).is<Check<string | null | undefined>>();
