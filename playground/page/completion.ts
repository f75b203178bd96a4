import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { catalog, exportNames } from 'virtual:typekit-facts';

const WORDS: Completion[] = catalog.map(({ name, signature, meaning }) => ({
  label: name,
  detail: signature.slice(name.length),
  info: meaning.replaceAll('`', ''),
}));
const EXPORTS: Completion[] = exportNames.map((label) => ({ label }));

const OPTIONS_IN: Record<string, Completion[]> = { String: WORDS, VariableName: EXPORTS };

/** Offers the catalog's words inside a string, and typekit's exports where a variable may stand. */
export function completeTypekit(context: CompletionContext): CompletionResult | null {
  const options = OPTIONS_IN[syntaxTree(context.state).resolveInner(context.pos, -1).name];
  const typed = context.matchBefore(/\w+/);
  if (!options || !(typed || context.explicit)) return null;
  return { from: typed?.from ?? context.pos, options, validFor: /^\w*$/ };
}
