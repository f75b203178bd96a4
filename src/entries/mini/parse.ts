export { parser } from '../../operations/parse/mini-parser.js';
export { form } from '../../operations/parse/text/form/form.js';
export { text } from '../../operations/parse/text/text.js';
export type { Output, Parser, ParseResult, ParserOptions, Reader } from '../../operations/parse/types.js';
