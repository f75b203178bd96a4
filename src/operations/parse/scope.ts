// The walk over the nodes, which turns each into a step.
import { getOrAdd } from '../../support/get-or-add.js';
import type { Rule, RuleOf } from '../../rules/rule.js';
import { allStep } from './all.js';
import { arrayStep, tupleStep } from './arrays.js';
import { defaultStep, standardStep, transformStep } from './conversions.js';
import { asDry } from './dry.js';
import { mapStep, recordStep, setStep } from './entries.js';
import { lazyStep } from './lazy.js';
import { objectStep } from './object.js';
import { refineStep } from './refine.js';
import { leafStep, type Mode, type Scope, type Step } from './step.js';
import { isLeaf, piecesOf } from './structure.js';
import { textStep } from './text/text-step.js';
import { unionStep } from './union.js';
import { namedStep, orNilStep, wrapperStep } from './wrappers.js';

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
  array: arrayStep,
  tuple: tupleStep,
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
  fallback: leafStep,
};

function build<Kind extends Rule['kind']>(kind: Kind, rule: RuleOf<Kind>, scope: Scope): Step {
  return BUILDERS[kind](rule, scope);
}

function createStep(rule: Rule, scope: Scope): Step {
  if (isLeaf(rule)) return leafStep(rule);
  const step = build(rule.kind, rule, scope);
  return scope.isDry && piecesOf(rule) ? asDry(step, scope) : step;
}

function isSameMode(one: Mode, other: Mode): boolean {
  const hasSameCompanions =
    one.companions.length === other.companions.length &&
    one.companions.every((companion) => other.companions.includes(companion));
  return one.isText === other.isText && one.isDry === other.isDry && hasSameCompanions;
}

/** The scope of a mode. `scopes` are those of one parser: a recursive rule must come back to the steps that it has. */
export function scopeOf(mode: Mode, scopes: Scope[] = []): Scope {
  const known = scopes.find((scope) => isSameMode(scope, mode));
  if (known) return known;

  const steps = new Map<Rule, Step>();
  const stepOf = (rule: Rule): Step => getOrAdd(steps, rule, () => createStep(rule, scope));
  const scope: Scope = {
    ...mode,
    stepOf,
    itemStepOf: mode.isText ? (rule) => textStep(rule, scope, 'item') : stepOf,
    fieldStepOf: mode.isText ? (rule) => textStep(rule, scope, 'field') : stepOf,
    with: (changes) => scopeOf({ ...mode, ...changes }, scopes),
  };
  scopes.push(scope);
  return scope;
}
