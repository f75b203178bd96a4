import type { Rule } from '../rules/rule.js';
import type { Vocabulary } from './vocabulary.js';

type RefuseWord = (vocabulary: Vocabulary, word: string, expression: string) => never;

/** The users' definitions of one registry. */
export interface Store {
  readonly definitions: Map<string, Definition>;
  /** A kit has this, to throw for a misspelt word in the facades whose originals let one pass. */
  readonly refuseWord: RefuseWord | undefined;
  readonly listeners: ((name: string) => void)[];
  /** The name behind each change so far, so that what was compiled can tell that it is out of date. */
  readonly changes: string[];
}

interface Definition {
  readonly rule: Rule;
  /** The facade's vocabulary that it came in through, which may replace it. */
  readonly door?: object;
}

export function createStore(refuseWord?: RefuseWord): Store {
  return { definitions: new Map(), refuseWord, listeners: [], changes: [] };
}

/** Tells every facade that a word has a new meaning. */
export function announce(store: Store, name: string): void {
  store.changes.push(name);
  for (const listener of store.listeners) listener(name);
}
