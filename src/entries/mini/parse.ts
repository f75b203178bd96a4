export { parser } from '../../operations/parse/mini-parser.js';
export { form } from '../../operations/parse/text/form/form.js';
export { text } from '../../operations/parse/text/text.js';
export type { Parser, ParseResult, ParserOptions, Reader } from '../../operations/parse/types.js';
export type { Output } from '../../rules/types/check.js';
