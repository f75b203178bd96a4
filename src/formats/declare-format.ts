import { declareWord } from '../support/word-facts.js';

/** States the facts of a format's predicate, so that it is that format as a rule. */
export function declareFormat(predicate: (value: unknown) => boolean, name: string): void {
  declareWord(predicate, { name, type: 'string', isFormat: true });
}
