// What a step of the plain parser does on its way to success, so that generated code can do the same. At the first
// failure that code hands its work back to the step, so no transform runs twice and the issues have one source.
import type { Properties } from '../../support/properties.js';
import type { AnyRule, Field, Rule, Tagging } from '../../rules/rule.js';
import type { State, Step } from './steps.js';

/** A second copy of the package knows this key too. */
const PLAN: unique symbol = /* @__PURE__ */ Symbol.for('typekit.plan');

export interface RuleStep {
  readonly rule: Rule;
  readonly step: Step;
}

export interface ObjectPlan {
  readonly kind: 'object';
  readonly fields: readonly (Field & RuleStep)[];
  readonly wrongKind: Rule;
  readonly addField: (output: Properties, key: PropertyKey, parsed: unknown, input: unknown, object: object) => void;
  readonly addUnknownKeys: ((object: object, output: Properties, state: State) => unknown) | undefined;
  /** Goes on from the field at `index`, whose step has just failed for `input`. */
  readonly resume: (index: number, input: unknown, object: object, output: Properties, state: State) => unknown;
}

export interface ListPlan {
  readonly kind: 'list';
  readonly items: readonly RuleStep[];
  /** Takes the items after those. An array has only this. */
  readonly rest: RuleStep | undefined;
  readonly minLength: number;
  readonly maxLength: number;
  readonly wrongKind: Rule;
  /** Goes on from the first item that `output` lacks, whose step has just failed. */
  readonly resume: (item: unknown, array: unknown, length: number, output: unknown[], state: State) => unknown;
}

/** An entry whose key has been parsed, and its item too unless the key failed. */
export interface BegunEntry {
  readonly index: number;
  readonly key: unknown;
  readonly item: { readonly input: unknown; readonly parsed: unknown } | undefined;
}

export interface RecordPlan {
  readonly kind: 'record';
  readonly keyStep: Step;
  readonly item: RuleStep;
  readonly wrongKind: Rule;
  readonly add: (output: Properties, key: unknown, parsed: unknown, input: unknown) => boolean;
  readonly resume: (entry: BegunEntry, object: object, keys: string[], output: Properties, state: State) => unknown;
}

export interface UnionPlan {
  readonly kind: 'union';
  readonly rule: AnyRule;
  readonly stepOf: (rule: Rule) => Step;
  /** For a value that has no tag to go by. */
  readonly tryAlternatives: Step;
  /** Goes on once the alternatives with this tag have failed. */
  readonly resume: (object: Properties, tag: unknown, tagging: Tagging, state: State) => unknown;
}

export interface FollowedPlan {
  readonly kind: 'followed';
  readonly step: Step;
  /** Takes what `step` has made of `value`. */
  readonly finish: (output: unknown, value: unknown, state: State) => unknown;
  /** Goes on once `step` has failed. */
  readonly resume: Step;
}

/** One value, `null` or `undefined`, goes another way than the rest. */
export interface NilPlan {
  readonly kind: 'nil';
  readonly nil: null | undefined;
  /** Without it, the value is its own output. */
  readonly nilStep: Step | undefined;
  readonly step: Step;
}

/** A value goes to `step` if it passes `test`, and otherwise to `otherwise`. */
export interface BranchPlan {
  readonly kind: 'branch';
  readonly test: Rule;
  readonly step: Step;
  readonly otherwise: Step;
}

/** A parse that can wait goes another way than the rest. */
interface WaitingPlan {
  readonly kind: 'waiting';
  readonly ifWaiting: Step;
  readonly step: Step;
}

interface LeafPlan {
  readonly kind: 'leaf';
  readonly rule: Rule;
}

export type Plan =
  LeafPlan | ObjectPlan | ListPlan | RecordPlan | UnionPlan | FollowedPlan | NilPlan | BranchPlan | WaitingPlan;

type Planned = Step & { [PLAN]?: Plan };

export function withPlan(step: Planned, plan: Plan): Step {
  step[PLAN] = plan;
  return step;
}

export function planOf(step: Planned): Plan | undefined {
  return step[PLAN];
}

/** Turns the steps of one parser into generated code. Each result does just what the step does. */
export interface StepCompiler {
  readonly compileNow: (step: Step) => Step;
  readonly compileOnFirstUse: (step: Step) => Step;
}

/** Holds a function that generated code may replace. */
export interface Slot<F> {
  current: F;
}
