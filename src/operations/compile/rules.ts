import { isMap } from '../../predicates/collection/map.js';
import { isSet } from '../../predicates/collection/set.js';
import { attempt } from '../../support/attempt.js';
import { once } from '../../support/once.js';
import type { Test } from '../../rules/behaviour.js';
import { hasLazy, isBranching } from '../../rules/facts.js';
import type { LazyRule, LiteralsRule, Rule, RuleOf, TransformRule } from '../../rules/rule.js';
import { remembering } from '../../schema/nodes/branching.js';
import { testRecursively } from '../../schema/nodes/recursion.js';
import { define, join, js, type Code } from './code.js';
import { compileCollection, compileList, compileObject, compileRecord } from './containers.js';
import { callTest, every, MAX_NESTING, negated, shortened, toTest, type CompileInner } from './expressions.js';
import type { Workshop } from './generate.js';
import { compileUnion } from './union.js';

type Compiler<R extends Rule> = (rule: R, compileInner: CompileInner, workshop: Workshop) => Code;

/** More literals than this are looked up. */
const MAX_COMPARED = 8;
/** A longer expression becomes a function, so that a rule which stands in many places is not spelt out in each. */
const MAX_FRAGMENTS = 64;

/** An engine inlines a call through a constant, so a predicate needs no second definition as source. */
const callOwnTest = (rule: Rule): Code => callTest(rule.test, { mayBeUndecided: false });

const asInner = (rule: { readonly inner: Rule }, compileInner: CompileInner): Code => compileInner(rule.inner);

function orNil(nil: null | undefined, expression: Code): Code {
  return js`(value === ${nil === null ? js`null` : js`undefined`} || ${expression})`;
}

function compileTransform(rule: TransformRule, compileInner: CompileInner): Code {
  const { inner, testResult } = rule;
  if (!testResult) return compileInner(inner);
  // Its own test gives the input and the result one run, which deep data needs.
  if (hasLazy(rule)) return callTest(rule.test, { mayBeUndecided: true });
  return every([compileInner(inner), callTest(testResult, { mayBeUndecided: true })]);
}

function compileLiterals(rule: LiteralsRule): Code {
  if (rule.literals.length > MAX_COMPARED || rule.literals.includes(NaN)) return callOwnTest(rule);
  const comparisons = rule.literals.map((literal) => js`value === ${literal}`);
  return js`(${join(comparisons, js` || `)})`;
}

function keptLinear(rule: Rule, expression: Code): Code {
  return isBranching(rule) ? callTest(define(js`${remembering}(${toTest(expression)})`), expression) : expression;
}

/** Gives the test of the rule that `getRule` gives, compiled on first use. By then the platform may forbid new code. */
function compileLate(getRule: () => Rule, compileInner: CompileInner, { generate }: Workshop): () => Test {
  return once(() => {
    const rule = getRule();
    return attempt(() => generate<Test>(toTest(compileInner(rule)))) ?? rule.test;
  });
}

const compileLazy: Compiler<LazyRule> = (rule, compileInner, workshop) => {
  const getTest = compileLate(rule.target, compileInner, workshop);
  workshop.prepare(getTest, rule);
  const enter: Test = (value, run) => testRecursively(getTest(), value, run, rule.target().test);
  return callTest(enter, { mayBeUndecided: true });
};

const compileOnFirstUse: Compiler<Rule> = (rule, compileInner, workshop) => {
  const getTest = compileLate(() => rule, compileInner, workshop);
  workshop.prepare(getTest);
  return callTest((value, run) => getTest()(value, run), { mayBeUndecided: true });
};

const COMPILERS: { readonly [Kind in Rule['kind']]: Compiler<RuleOf<Kind>> } = {
  word: callOwnTest,
  // A validator from `isx.schema` is opaque, and may hold a lazy rule.
  opaque: (rule) => callTest(rule.test, { mayBeUndecided: true }),
  standard: callOwnTest,
  fallback: callOwnTest,
  instance: callOwnTest,
  pattern: callOwnTest,
  literals: compileLiterals,
  object: compileObject,
  array: compileList,
  tuple: compileList,
  record: (rule, compileInner) => compileRecord(rule, compileInner),
  set: (rule, compileInner) => compileCollection(isSet, rule, compileInner),
  map: (rule, compileInner) => compileCollection(isMap, rule, compileInner),
  all: (rule, compileInner) => keptLinear(rule, every(rule.inTestOrder.map(compileInner))),
  any: (rule, compileInner, workshop) => keptLinear(rule, compileUnion(rule, compileInner, workshop)),
  not: (rule, compileInner) => negated(compileInner(rule.inner)),
  lazy: compileLazy,
  orNil: (rule, compileInner) => orNil(rule.nil, compileInner(rule.inner)),
  default: (rule, compileInner) => orNil(undefined, compileInner(rule.inner)),
  refine: (rule, compileInner) => js`(${compileInner(rule.inner)} && ${rule.holdsForInput}(value, run))`,
  named: asInner,
  message: asInner,
  annotated: asInner,
  transform: compileTransform,
};

/** Gives expressions with the verdicts of rules' tests. A rule that stands in many places is compiled once. */
export function createRuleCompiler(workshop: Workshop): CompileInner {
  const expressions = new Map<Test, Code>();
  let nesting = 0;

  return function compileRule(rule): Code {
    const known = expressions.get(rule.test);
    if (known) return known;
    if (nesting > MAX_NESTING) return compileOnFirstUse(rule, compileRule, workshop);
    const compiler = COMPILERS[rule.kind] as Compiler<Rule>; // the entry is the one for this rule's kind
    nesting++;
    try {
      const inline = compiler(rule, compileRule, workshop);
      const expression = inline.fragments.length > MAX_FRAGMENTS ? shortened(inline) : inline;
      expressions.set(rule.test, expression);
      return expression;
    } finally {
      nesting--;
    }
  };
}
