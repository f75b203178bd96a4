// What a step of the plain parser does on its way to success, so that generated code can do the same. At the first
// failure that code hands its work back to the step, so no transform runs twice and the issues have one source.
import type { Properties } from '../../support/properties.js';
import type { UnionRule, Field, Rule, Tagging } from '../../rules/rule.js';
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
  readonly writeField: (output: Properties, key: PropertyKey, value: unknown) => void;
  /** Missing where the keys that no field names are dropped. */
  readonly otherKeys: OtherKeysPlan | undefined;
  /** Goes on from the field at `index`, whose step has just failed for `input`. */
  readonly resume: (index: number, input: unknown, object: object, output: Properties, state: State) => unknown;
}

export interface OtherKeysPlan {
  readonly policy: 'keep' | 'refuse' | RecordPlan;
  /** Does all that is to be done with them, once the fields have parsed. */
  readonly add: (object: object, output: Properties, state: State) => unknown;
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
  /** Lists the keys that the record is about, or gives `undefined` for a value that has none. */
  readonly listKeys: (value: unknown) => string[] | undefined;
  readonly keyStep: Step;
  /** A test of the package's own, which passes a key that stays as it is. No two such keys can clash. */
  readonly plainKey: Rule | undefined;
  readonly item: RuleStep;
  readonly wrongKind: Rule;
  readonly add: (output: Properties, key: unknown, parsed: unknown, input: unknown) => boolean;
  readonly resume: (entry: BegunEntry, object: object, keys: string[], output: Properties, state: State) => unknown;
}

export interface UnionPlan {
  readonly kind: 'union';
  readonly rule: UnionRule;
  readonly stepOf: (rule: Rule) => Step;
  /** For a value that has no tag to go by. */
  readonly tryAlternatives: Step;
  /** Goes on once the alternatives with this tag have failed. */
  readonly resume: (object: Properties, tag: unknown, tagging: Tagging, state: State) => unknown;
}

/** What generated code needs to know about one alternative of a union. */
export interface Shortcut {
  /** The alternative's rule, if it only tests. */
  readonly leaf: Rule | undefined;
  /** A value that fails this is not tried. */
  readonly outline: Rule | undefined;
  /** An object must pass this before it is given to `step`. */
  readonly trial: Step | undefined;
  readonly step: Step;
  /** If an input has one of these keys, the output of `step` is not the union's yet. `'any'` is any key that it lacks. */
  readonly laterKeys: readonly PropertyKey[] | 'any';
  /** Whether a failure of `step` may be that of the whole union. */
  readonly mayEndUnion: boolean;
}

/** Whether an object has a key that its output lacks. */
export function lacksKey(output: object, input: object): boolean {
  return Object.keys(input).some((key) => !Object.hasOwn(output, key));
}

export interface AlternativesPlan {
  readonly kind: 'alternatives';
  readonly rule: UnionRule;
  /** The plain step, for a parse that can wait. */
  readonly step: Step;
  readonly shortcuts: () => readonly Shortcut[] | undefined;
  /** Goes on from the alternative at `index`, whose step has just given `output`. */
  readonly resume: (
    index: number,
    output: unknown,
    failures: (Rule | undefined)[],
    value: unknown,
    state: State,
  ) => unknown;
  readonly failAll: (failures: (Rule | undefined)[], value: unknown, state: State) => unknown;
}

export interface FollowedPlan {
  readonly kind: 'followed';
  readonly step: Step;
  /** Takes what `step` has made of `value`. Without it, that is the output. */
  readonly finish: ((output: unknown, value: unknown, state: State) => unknown) | undefined;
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
  | LeafPlan
  | ObjectPlan
  | ListPlan
  | RecordPlan
  | UnionPlan
  | AlternativesPlan
  | FollowedPlan
  | NilPlan
  | BranchPlan
  | WaitingPlan;

type Planned = Step & { [PLAN]?: Plan };

export function withPlan(step: Planned, plan: Plan): Step {
  step[PLAN] = plan;
  return step;
}

export function planOf(step: Planned): Plan | undefined {
  return step[PLAN];
}

/**
 * Takes note of work that is otherwise done on first use, so that `compile` can do it before it returns. `rule` is given
 * if the work builds the lazy rules in it.
 */
export type Prepare = (work: () => unknown, rule?: Rule) => void;

/** Turns the steps of one parser into generated code. Each result does just what the step does. */
export interface StepCompiler {
  readonly compileNow: (step: Step) => Step;
  readonly compileOnFirstUse: (step: Step) => Step;
  readonly prepare: Prepare;
}

/** Holds a function that generated code may replace. */
export interface Slot<F> {
  current: F;
}
