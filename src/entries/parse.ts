export { parser } from '../operations/parse/parser.js';
export type { Output, Parser, ParseResult, ParserOptions } from '../operations/parse/types.js';
