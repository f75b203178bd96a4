import { formatLiteral } from '../../rules/format.js';
import type { ParsedBy } from '../../rules/types/check.js';
import type { InputOf } from '../../rules/types/standard.js';
import { createParser, type FindReader } from './create-parser.js';
import type { TextInput } from './input-types.js';
import { hooksOf } from './reader.js';
import type { Parsable, Parser, ParserOptions, Reader } from './types.js';

const findReader: FindReader = (from) => {
  const hooks = hooksOf(from);
  if (hooks) return hooks;
  throw new TypeError(
    `"from" must be a reader, got ${formatLiteral(from)}: import text or form from typekit/mini/parse`,
  );
};

/**
 * Makes a parser of a check, as `typekit/parse` does. It holds no code for text until it is given a reader.
 *
 * @example
 * import { parser, text } from 'typekit/mini/parse';
 *
 * parser(schema({ page: isInteger })).parse({ page: 1, admin: true }); // { page: 1 }
 * parser(schema({ page: isInteger }), { from: text }).parse({ page: '1' }); // { page: 1 }
 */
export function parser<C extends Parsable>(
  check: C,
  options?: ParserOptions & { readonly from?: undefined },
): Parser<ParsedBy<C>, InputOf<C>>;
export function parser<C extends Parsable>(
  check: C,
  options: ParserOptions<Reader> | undefined,
): Parser<ParsedBy<C>, TextInput<InputOf<C>>>;
export function parser(check: unknown, options: unknown = {}): Parser<unknown> {
  return createParser(check, options, findReader);
}
