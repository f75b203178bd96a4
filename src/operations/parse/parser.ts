import { formatLiteral } from '../../rules/format.js';
import type { ParsedBy } from '../../rules/types/check.js';
import type { InputOf } from '../../rules/types/standard.js';
import { createParser, type FindReader } from './create-parser.js';
import type { TextInput } from './input-types.js';
import { hooksOf } from './reader.js';
import { form } from './text/form/form.js';
import { text } from './text/text.js';
import type { Parsable, Parser, ParserOptions } from './types.js';

const findReader: FindReader = (from) => {
  const hooks = hooksOf([text, form].find((reader) => reader.name === from) ?? from);
  if (hooks) return hooks;
  throw new TypeError(`"from" must be "text" or "form", got ${formatLiteral(from)}`);
};

/**
 * Makes a parser of a check. It builds new data: with defaults filled in, transforms run, unknown keys dropped and,
 * given `from: 'text'`, text read as what each rule wants.
 *
 * @example
 * import { parser } from 'typekit/parse';
 *
 * const Query = parser(schema({ page: withDefault('positive integer', 1), all: 'boolean' }), { from: 'text' });
 * Query.parse(new URLSearchParams('all=no')); // { page: 1, all: false }
 */
export function parser<C extends Parsable>(
  check: C,
  options?: ParserOptions & { readonly from?: undefined },
): Parser<ParsedBy<C>, InputOf<C>>;
export function parser<C extends Parsable>(
  check: C,
  options: ParserOptions | undefined,
): Parser<ParsedBy<C>, TextInput<InputOf<C>>>;
export function parser(check: unknown, options: unknown = {}): Parser<unknown> {
  return createParser(check, options, findReader);
}
