/**
 * A test for a pattern with Unicode properties, which is built on first use. As a literal, each would cost every program
 * half a millisecond when it loads.
 */
export function unicodeTest(source: string): (text: string) => boolean {
  let pattern: RegExp | undefined;
  return (text) => (pattern ??= new RegExp(source, 'u')).test(text);
}
