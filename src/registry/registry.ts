import { requireString } from '../support/describe.js';
import { cached, liveTest } from './cache.js';
import { checkOfWord } from './define.js';
import type { Call } from '../rules/behaviour.js';
import type { Store } from './store.js';
import type { Registry } from './types/registry.js';
import { compileStrictly } from './unknown-word.js';
import type { UntypedCheck } from '../rules/variants.js';
import { createVocabulary, findWord, listWords } from './vocabulary.js';

export function createRegistry<Users>(store: Store): Registry<Users> {
  const vocabulary = createVocabulary(store);
  const compile = cached(store, (expression) => compileStrictly(vocabulary, expression).test);

  // What a word or an expression proves is known to the compiler alone.
  return {
    get(name: string): UntypedCheck | undefined {
      requireString('The name', name);
      const rule = findWord(vocabulary, name);
      return rule && checkOfWord(rule);
    },
    names: () => [...listWords(vocabulary).keys()],
    compile(expression: unknown): Call {
      requireString('The expression', expression);
      return liveTest(store, expression, () => compile(expression));
    },
  } as unknown as Registry<Users>;
}
