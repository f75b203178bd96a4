// The classes of the language and of the web platform, but for those whose names are words already, such as `map`.
// The list is fixed, and not read from the globals, so that an expression means the same on every platform.
const NAMES = [
  '(aggregate|eval|range|reference|suppressed|syntax|type|uri)error',
  '(bigu?int64|u?int(8|16|32)|uint8clamped|float(16|32|64))array',
  '(shared)?arraybuffer|dataview',
  'weak(map|set|ref)|finalizationregistry',
  '(async)?(generator)?function|iterator',
  'abort(controller|signal)|(custom)?event|event(emitter|target)|domexception',
  'formdata|headers|request|response|urlsearchparams',
  '(readable|writable|transform)stream|text(de|en)coder',
  'node|(html)?element',
];

const PATTERN = new RegExp(`^(${NAMES.join('|')})$`, 'i');

/** Whether a word names a built-in class, in any letter case. */
export function isBuiltInClassName(word: string): boolean {
  return PATTERN.test(word);
}
