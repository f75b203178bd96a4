// The walk over the rules, which turns each into a step.
import { getOrAdd } from '../../support/get-or-add.js';
import { childrenOf } from '../../rules/children.js';
import type { Rule, RuleOf } from '../../rules/rule.js';
import type { StepCompiler } from '../shared/plans.js';
import { allStep } from './joins/all.js';
import { listStep } from './steps/lists.js';
import { defaultStep, fallbackStep, transformStep } from './steps/conversions.js';
import { mapStep, recordStep, setStep } from './steps/entries.js';
import { keepingInstances } from './instances.js';
import { lazyStep } from './steps/lazy.js';
import { objectStep } from './steps/object.js';
import { refineStep } from './steps/refine.js';
import { standardStep } from './steps/standard.js';
import { leafStep, type Mode, type Scope, type Step } from './steps/step.js';
import { isLeaf } from './analysis/structure.js';
import { textStep } from './text/text-step.js';
import { keepingIdentity } from './trial.js';
import { unionStep } from './unions/union.js';
import { namedStep, orNilStep, wrapperStep } from './steps/wrappers.js';

type Builders = { readonly [Kind in Rule['kind']]: (rule: RuleOf<Kind>, scope: Scope) => Step };

const BUILDERS: Builders = {
  word: leafStep,
  opaque: leafStep,
  literals: leafStep,
  instance: leafStep,
  pattern: leafStep,
  not: leafStep,
  named: namedStep,
  standard: standardStep,
  object: objectStep,
  array: listStep,
  tuple: listStep,
  record: recordStep,
  set: setStep,
  map: mapStep,
  all: allStep,
  any: unionStep,
  lazy: lazyStep,
  orNil: orNilStep,
  message: wrapperStep,
  annotated: wrapperStep,
  refine: refineStep,
  default: defaultStep,
  transform: transformStep,
  fallback: fallbackStep,
};

function build<Kind extends Rule['kind']>(kind: Kind, rule: RuleOf<Kind>, scope: Scope): Step {
  return BUILDERS[kind](rule, scope);
}

function createStep(rule: Rule, scope: Scope, compiler: StepCompiler | undefined): Step {
  const plain = isLeaf(rule) ? leafStep(rule) : build(rule.kind, rule, scope);
  const step = compiler ? compiler.compileOnFirstUse(plain) : plain;
  if (rule.kind === 'lazy' || !childrenOf(rule).pieces) return step;
  const container = scope.isTrial && scope.from ? keepingIdentity(step) : step;
  return scope.keepsInstances ? keepingInstances(container, rule, scope) : container;
}

/** The scope of a mode. `scopes` are those of one parser: a recursive rule must come back to the steps that it has. */
export function scopeOf(mode: Mode, compiler?: StepCompiler, scopes: Map<string, Scope> = new Map()): Scope {
  const { from, unknownKeys, isTrial, sharing, keepsInstances } = mode;
  return getOrAdd(scopes, [from, unknownKeys, isTrial, sharing, keepsInstances].join(), () => {
    const steps = new Map<Rule, Step>();
    const stepOf = (rule: Rule): Step => getOrAdd(steps, rule, () => createStep(rule, scope, compiler));
    const scope: Scope = {
      ...mode,
      stepOf,
      itemStepOf: from ? (rule) => textStep(rule, scope, 'item') : stepOf,
      fieldStepOf: from ? (rule) => textStep(rule, scope, 'field') : stepOf,
      with: (changes) => scopeOf({ ...mode, ...changes }, compiler, scopes),
    };
    return scope;
  });
}
