import { isMap } from '../../predicates/collection/map.js';
import { isSet } from '../../predicates/collection/set.js';
import { attempt } from '../../support/attempt.js';
import type { Test } from '../../rules/behaviour.js';
import { isBranching } from '../../rules/facts.js';
import type { LazyRule, LiteralsRule, Rule, RuleOf, TransformRule } from '../../rules/rule.js';
import { remembering } from '../../schema/nodes/branching.js';
import { testRecursively } from '../../schema/nodes/recursion.js';
import { define, join, js, type Code } from './code.js';
import { compileCollection, compileList, compileObject, compileRecord } from './containers.js';
import { callTest, every, MAX_NESTING, negated, shortened, toTest, type CompileInner } from './expressions.js';
import type { Generate } from './generate.js';
import { compileUnion } from './union.js';

type Compiler<R extends Rule> = (rule: R, compileInner: CompileInner, generate: Generate) => Code;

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

function compileTransform({ inner, testResult }: TransformRule, compileInner: CompileInner): Code {
  return testResult
    ? every([compileInner(inner), callTest(testResult, { mayBeUndecided: true })])
    : compileInner(inner);
}

function compileLiterals(rule: LiteralsRule): Code {
  if (rule.literals.length > MAX_COMPARED || rule.literals.includes(NaN)) return callOwnTest(rule);
  const comparisons = rule.literals.map((literal) => js`value === ${literal}`);
  return js`(${join(comparisons, js` || `)})`;
}

function keptLinear(rule: Rule, expression: Code): Code {
  return isBranching(rule) ? callTest(define(js`${remembering}(${toTest(expression)})`), expression) : expression;
}

/** For first use, by when the platform may forbid new code. */
function compileLate(rule: Rule, compileInner: CompileInner, generate: Generate): Test {
  return attempt(() => generate<Test>(toTest(compileInner(rule)))) ?? rule.test;
}

const compileLazy: Compiler<LazyRule> = ({ target }, compileInner, generate) => {
  let test: Test | undefined;
  const enter: Test = (value, run) =>
    testRecursively((test ??= compileLate(target(), compileInner, generate)), value, run, target().test);
  return callTest(enter, { mayBeUndecided: true });
};

const compileOnFirstUse: Compiler<Rule> = (rule, compileInner, generate) => {
  let test: Test | undefined;
  const enter: Test = (value, run) => (test ??= compileLate(rule, compileInner, generate))(value, run);
  return callTest(enter, { mayBeUndecided: true });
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
  any: (rule, compileInner, generate) => keptLinear(rule, compileUnion(rule, compileInner, generate)),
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
export function createRuleCompiler(generate: Generate): CompileInner {
  const expressions = new Map<Test, Code>();
  let nesting = 0;

  return function compileRule(rule): Code {
    const known = expressions.get(rule.test);
    if (known) return known;
    if (nesting > MAX_NESTING) return compileOnFirstUse(rule, compileRule, generate);
    const compiler = COMPILERS[rule.kind] as Compiler<Rule>; // the entry is the one for this rule's kind
    nesting++;
    try {
      const inline = compiler(rule, compileRule, generate);
      const expression = inline.fragments.length > MAX_FRAGMENTS ? shortened(inline) : inline;
      expressions.set(rule.test, expression);
      return expression;
    } finally {
      nesting--;
    }
  };
}
