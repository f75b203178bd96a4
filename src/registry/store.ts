import type { Rule } from './rule.js';

/** The users' definitions of one registry. */
export interface Store {
  readonly definitions: Map<string, Definition>;
  /** Whether a misspelt word is an error in the facades whose originals let it pass. */
  readonly isStrict: boolean;
  readonly listeners: ((name: string) => void)[];
  /** Counts the changes, so that what was compiled can tell that it is out of date. */
  version: number;
}

interface Definition {
  readonly rule: Rule;
  /** The facade's vocabulary that it came in through, which may replace it. */
  readonly door?: object;
}

export function createStore(isStrict: boolean): Store {
  return { definitions: new Map(), isStrict, listeners: [], version: 0 };
}

/** Tells every facade that a word has a new meaning. */
export function announce(store: Store, name: string): void {
  store.version++;
  for (const listener of store.listeners) listener(name);
}

/** Gives the result of `build`, built now and again after each change to the store. */
export function keepCurrent<T>(store: Store, build: () => T): () => T {
  let { version } = store;
  let current = build();
  return () => {
    if (version !== store.version) {
      current = build();
      version = store.version;
    }
    return current;
  };
}
