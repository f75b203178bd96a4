import type { AnyFunction } from '../support/types/values.js';
import { factsOf, type ValueType, type WordFacts } from '../support/word-facts.js';
import { DEFAULTS, type Call } from './behaviour.js';
import { ruleOf } from './carrier.js';
import type { Rule, WordRule } from './rule.js';

/** The type that a built-in passes, with these parameters. */
export function typeFor(facts: WordFacts | undefined, params: readonly unknown[]): ValueType | undefined {
  return typeof facts?.type === 'function' ? facts.type(params[0]) : facts?.type;
}

/** A predicate of the package's own, as a word. */
export function builtInWord(name: string, predicate: AnyFunction, origin: WordRule['origin']): WordRule {
  const call = predicate as Call; // each of them takes any value, and returns a boolean
  const facts = factsOf(predicate);
  const type = typeFor(facts, []);
  return {
    kind: 'word',
    ...DEFAULTS,
    name,
    origin,
    predicate,
    facts,
    type,
    baseType: facts?.isType ? undefined : type,
    call,
    arity: predicate.length - 1,
    description: undefined,
    jsonSchema: undefined,
    test: call,
    expected: name,
    code: name,
  };
}

/** The rule that a function stands for, if it is a built-in, a check, or a facade's `F.word`. */
export function declaredRule(source: AnyFunction): Rule | undefined {
  const facts = factsOf(source);
  return facts ? builtInWord(facts.name, source, 'catalog') : ruleOf(source);
}

/** Whether a rule is a word that runs a predicate of the package's own, which may be called at any time or not at all. */
export function runsBuiltIn(rule: Rule): boolean {
  return rule.kind === 'word' && (rule.origin !== 'user' || !!rule.facts);
}

/** The one type of value that a rule can pass, if it is a word that has declared one. */
export function typeOfWord(rule: Rule): ValueType | undefined {
  return rule.kind === 'word' ? rule.type : undefined;
}

/** How many parameters a rule must still be given. */
export function arityOf(rule: Rule): number {
  if (rule.kind === 'not') return arityOf(rule.inner);
  return rule.kind === 'word' ? rule.arity : 0;
}

/** What to tell a user whose predicate has parameters where none were given. */
export function needsCurry(subject: string): TypeError {
  return new TypeError(`${subject} takes parameters: give them with curry`);
}
