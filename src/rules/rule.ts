// A rule is what every word, expression and schema is made into: its behaviour, and beside that its structure as data.
import type { AnyFunction } from '../support/types/values.js';
import type { ValueType, WordFacts } from '../support/word-facts.js';
import type { Behaviour, Call, Part, Test } from './behaviour.js';
import type { Run } from './run.js';

/** What a user's word means in JSON Schema. */
export type JsonSchemaOption = object | ((...params: never[]) => unknown);

/** A user's `expected`: a text, or a function of the word's parameters that gives one. */
export type Description = string | ((params: readonly unknown[]) => string);

/** What a word keeps under any name. */
interface WordSettings {
  readonly description: Description | undefined;
  readonly jsonSchema: JsonSchemaOption | undefined;
}

/** A named predicate. */
export interface WordRule extends Behaviour, WordSettings {
  readonly kind: 'word';
  readonly name: string;
  /** Who gave it its name. */
  readonly origin: 'catalog' | 'dialect' | 'user';
  /** The function as it was written. */
  readonly predicate: AnyFunction;
  /** The facts of the built-in that it runs, under whatever name. */
  readonly facts: WordFacts | undefined;
  /** The one type of value that it can pass, if it has declared one. */
  readonly type: ValueType | undefined;
  /** Takes the parameters that `params` does not hold yet. */
  readonly call: Call;
  /** How many parameters are still to be given. */
  readonly arity: number;
}

/** A word that a user has defined as a check, or as another library's schema. */
export interface NamedRule extends Behaviour, WordSettings {
  readonly kind: 'named';
  readonly name: string;
  readonly inner: Rule;
}

/** A test that nothing can look inside, such as a bare function. */
export interface OpaqueRule extends Behaviour {
  readonly kind: 'opaque';
}

/** Another library's Standard Schema. */
export interface StandardRule extends Behaviour {
  readonly kind: 'standard';
  readonly schema: { readonly '~standard': object };
  /** Calls the schema, which may give a promise. */
  readonly start: (value: unknown, run: Run | undefined) => object;
  /** The output in the schema's result, or its issues as parts. It throws for a promise. */
  readonly finish: (result: object, value: unknown) => ForeignResult;
}

export interface ForeignResult {
  readonly output: unknown;
  readonly parts: Part[] | undefined;
}

export interface LiteralsRule extends Behaviour {
  readonly kind: 'literals';
  readonly literals: readonly unknown[];
}

export interface InstanceRule extends Behaviour {
  readonly kind: 'instance';
  readonly Class: AnyFunction;
  /** For `Array`, `Date` and `URL`. */
  readonly type: ValueType | undefined;
}

export interface PatternRule extends Behaviour {
  readonly kind: 'pattern';
  readonly pattern: RegExp;
}

export interface Field {
  readonly key: PropertyKey;
  readonly rule: Rule;
}

export interface ObjectRule extends Behaviour {
  readonly kind: 'object';
  readonly fields: readonly Field[];
  readonly isExact: boolean;
  /** Takes the keys that no field names. An exact object has none. */
  readonly rest: RecordRule | undefined;
}

export interface ArrayRule extends Behaviour {
  readonly kind: 'array';
  readonly item: Rule;
}

export interface TupleRule extends Behaviour {
  readonly kind: 'tuple';
  readonly items: readonly Rule[];
  /** Takes any further items. */
  readonly rest: Rule | undefined;
  /** The items from here on may be missing. */
  readonly minLength: number;
  readonly maxLength: number;
}

export interface RecordRule extends Behaviour {
  readonly kind: 'record';
  readonly key: Rule;
  /** The rule for a key that spells a number, if `key` demands one. */
  readonly numberKey: () => Rule | undefined;
  /** Tests a key both ways, and says that it was a key that failed. */
  readonly asKey: Behaviour;
  readonly item: Rule;
}

export interface SetRule extends Behaviour {
  readonly kind: 'set';
  readonly item: Rule;
}

export interface MapRule extends Behaviour {
  readonly kind: 'map';
  readonly key: Rule;
  readonly asKey: Behaviour;
  readonly item: Rule;
}

export interface AllRule extends Behaviour {
  readonly kind: 'all';
  readonly members: readonly Rule[];
  /** The same members, in another order where that is quicker and no predicate could tell. */
  readonly inTestOrder: readonly Rule[];
}

export interface UnionRule extends Behaviour {
  readonly kind: 'any';
  readonly members: readonly Rule[];
  /** How a field picks among the members, if one does. It may resolve lazy rules, so it is for first use. */
  readonly tagging: () => Tagging | undefined;
}

/** How the tag of an object, other than an array, picks among a union's alternatives. */
export interface Tagging {
  readonly key: PropertyKey;
  readonly choices: ReadonlyMap<unknown, Choice>;
  /** The alternatives that have no tag, which are all that an unknown tag leaves. */
  readonly untagged: Rule | undefined;
  /** The failure of an unknown tag. */
  readonly anyTag: Behaviour;
}

export interface Choice {
  /** The alternatives with this tag. Their issues are the union's. */
  readonly meant: Rule;
  /** Those and the untagged ones, in their written order. Their verdict is the union's. */
  readonly possible: Rule;
}

export interface NotRule extends Behaviour {
  readonly kind: 'not';
  readonly inner: Rule;
}

export interface LazyRule extends Behaviour {
  readonly kind: 'lazy';
  /** Builds the rule on the first call, and gives the same one from then on. */
  readonly target: () => Rule;
  /** Whether another lazy rule's function made it. A chain of these may have no end. */
  readonly isNested: boolean;
}

/** A rule that adds something to one other rule. */
interface Wrapper extends Behaviour {
  readonly inner: Rule;
  /** The same addition to another rule, for a derived schema. */
  readonly around: (inner: Rule) => Rule;
}

/** `optional` or `nullable`. */
export interface OrNilRule extends Wrapper {
  readonly kind: 'orNil';
  readonly nil: null | undefined;
}

export interface MessageRule extends Wrapper {
  readonly kind: 'message';
}

/** One thing that is wrong with a value, as a refinement reports it. */
export interface Objection {
  readonly path: readonly PropertyKey[];
  readonly failure: Behaviour;
}

/** What a refinement has against a value. It passes if there is nothing. */
export type Objections = readonly Objection[];

/** What `refine`, `review` and their async forms add to a rule. */
export interface Refinement {
  /** Asks the user's function about a parsed value. If that is async, this throws a `TypeError`. */
  readonly judge: (value: unknown) => Objections;
  /** Asks an async function. It rejects, and never throws. */
  readonly judgeLater: ((value: unknown) => Promise<Objections>) | undefined;
  /** For `refine`, whose test says only yes or no: what each no stands for. */
  readonly fixedObjections: Objections | undefined;
  /** The fields that must pass before the function is asked. Without them, all of the inner rule must. */
  readonly needs: readonly Field[] | undefined;
  /** Describes the function, as in "a value that passes isOrdered()". */
  readonly failure: Behaviour;
}

export interface RefineRule extends Wrapper, Refinement {
  readonly kind: 'refine';
  /** Whether there is nothing against an input that has passed `inner`. */
  readonly holdsForInput: (value: unknown, run?: Run) => boolean;
}

export interface Annotations {
  /** The name under which the rule is written, once. In an OpenAPI document it becomes a component. */
  readonly id?: string | undefined;
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  readonly examples?: readonly unknown[] | undefined;
  readonly deprecated?: boolean | undefined;
  readonly format?: string | undefined;
  readonly readOnly?: boolean | undefined;
  readonly writeOnly?: boolean | undefined;
  /** What the rule means in JSON Schema. */
  readonly jsonSchema?: object | undefined;
  /** Notes of your own. `partsOf` gives them back, and JSON Schema leaves them out. */
  readonly meta?: object | undefined;
}

export interface AnnotatedRule extends Wrapper {
  readonly kind: 'annotated';
  readonly annotations: { readonly [Name in keyof Required<Annotations>]: Annotations[Name] };
}

export interface DefaultRule extends Wrapper {
  readonly kind: 'default';
  /** The value, or a function that gives it. */
  readonly fallback: unknown;
  /** Gives a deep copy of the value, which a transform is free to change. */
  readonly freshValue: () => unknown;
}

/** What `transform` and `decode` do with a value that has passed. */
export interface Transformation {
  readonly convert: (value: unknown) => unknown;
  readonly output: Rule | undefined;
  /** For `decode`: the failure of a value on which the user's function throws. `convert` then gives `UNDECODABLE`. */
  readonly ifThrown: Behaviour | undefined;
}

export interface TransformRule extends Wrapper, Transformation {
  readonly kind: 'transform';
  /** Tests the result for an input that has passed `inner`. A transform that cannot fail has no such test. */
  readonly testResult: Test | undefined;
  /** Calls the function for an input that has passed `inner`, and hands its result to `parse` if there is an output rule. */
  readonly outputFor: (
    value: unknown,
    run: Run | undefined,
    parse: (output: Rule, result: unknown, run: Run | undefined) => unknown,
  ) => unknown;
}

/** Passes anything. A parser gives the substitute where `inner` fails. */
export interface FallbackRule extends Wrapper {
  readonly kind: 'fallback';
  /** The value, or a function that gives it. It is output already, and is not parsed. */
  readonly substitute: unknown;
}

export type WrapperRule =
  OrNilRule | MessageRule | RefineRule | AnnotatedRule | DefaultRule | TransformRule | FallbackRule;

export type Rule =
  | WordRule
  | NamedRule
  | OpaqueRule
  | StandardRule
  | LiteralsRule
  | InstanceRule
  | PatternRule
  | ObjectRule
  | ArrayRule
  | TupleRule
  | RecordRule
  | SetRule
  | MapRule
  | AllRule
  | UnionRule
  | NotRule
  | LazyRule
  | WrapperRule;

/** The rules of one kind. */
export type RuleOf<Kind extends Rule['kind']> = Extract<Rule, { readonly kind: Kind }>;
