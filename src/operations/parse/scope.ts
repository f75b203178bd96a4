// The walk over the rules, which turns each into a step.
import { getOrAdd } from '../../support/get-or-add.js';
import type { Rule, RuleOf } from '../../rules/rule.js';
import type { StepCompiler } from '../shared/plans.js';
import { isLeaf } from './analysis/structure.js';
import { allStep } from './joins/all.js';
import { mapStep, setStep } from './steps/collections.js';
import { defaultStep, fallbackStep } from './steps/conversions.js';
import { lazyStep } from './steps/lazy.js';
import { listStep } from './steps/lists.js';
import { objectStep } from './steps/object.js';
import { recordStep } from './steps/records.js';
import { refineStep } from './steps/refine.js';
import { standardStep } from './steps/standard.js';
import { leafStep, type Mode, type Scope, type Step } from './steps/step.js';
import { transformStep } from './steps/transform.js';
import { messageStep, orNilStep, wrapperStep } from './steps/wrappers.js';
import { unionStep } from './unions/union.js';

type Builders = { readonly [Kind in Rule['kind']]: (rule: RuleOf<Kind>, scope: Scope) => Step };

const BUILDERS: Builders = {
  word: leafStep,
  opaque: leafStep,
  literals: leafStep,
  instance: leafStep,
  pattern: leafStep,
  not: leafStep,
  named: wrapperStep,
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
  message: messageStep,
  annotated: wrapperStep,
  refine: refineStep,
  default: defaultStep,
  transform: transformStep,
  fallback: fallbackStep,
};

function build<Kind extends Rule['kind']>(kind: Kind, rule: RuleOf<Kind>, scope: Scope): Step {
  return BUILDERS[kind](rule, scope);
}

/** The scope of a mode. `scopes` are those of one parser: a recursive rule must come back to the steps that it has. */
export function scopeOf(mode: Mode, compiler?: StepCompiler, scopes: Map<string, Scope> = new Map()): Scope {
  const { reader, unknownKeys, isOutput } = mode;
  return getOrAdd(scopes, [reader?.name, unknownKeys, isOutput].join(), () => {
    const steps = new Map<Rule, Step>();
    const compiled = (step: Step): Step => compiler?.compileOnFirstUse(step) ?? step;
    const stepOf = (rule: Rule): Step =>
      getOrAdd(steps, rule, () => compiled(isLeaf(rule) ? leafStep(rule) : build(rule.kind, rule, scope)));
    const scope: Scope = {
      ...mode,
      stepOf,
      stepAt: (position, rule) => (reader ? reader.stepAt(position, rule, scope) : stepOf(rule)),
      compiled,
      prepare: (work, rule) => compiler?.prepare(work, rule),
      with: (changes) => scopeOf({ ...mode, ...changes }, compiler, scopes),
    };
    return scope;
  });
}
