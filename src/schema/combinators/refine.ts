import { isArray } from '../../predicates/collection/array.js';
import { isPropertyKey } from '../../predicates/primitive/property-key.js';
import { badArgument, requireString } from '../../support/describe.js';
import { readField, readPath } from '../../support/field.js';
import { isRecord } from '../../support/properties.js';
import type { IsSame } from '../../support/types/tools.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { rejection, type Part } from '../../rules/behaviour.js';
import type { Field, RefineRule, Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import { predicateWord } from '../../rules/user-rule.js';
import { createCombinator } from '../combinator.js';
import { fieldsWithKeys } from '../derive.js';
import { testFields } from '../parts.js';
import type { ToRule } from '../to-rule.js';
import type { CheckFor } from '../types/check-for.js';
import type { CertainKeys, FieldKeys, Picked } from '../types/derived.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';
import { behaveAs } from '../wrapper.js';

interface RefineOptions<Key, Needs> {
  /** Where the issue is reported: a key, or the keys that lead there. */
  readonly path?: Key | (PropertyKey & {}) | readonly PropertyKey[] | undefined;
  readonly message?: string | undefined;
  /** The fields that the test reads. It then runs as soon as they pass, whatever the other fields hold. */
  readonly needs?: Needs;
}

type Needed<T, Needs> = Needs extends readonly unknown[] ? Picked<T, CertainKeys<Needs>> : T;

/** A test gets the raw value in a check and the parsed one in a parser. Only the fields that it needs have passed. */
type Seen<Raw, Parsed, Needs> =
  IsSame<Needed<Raw, Needs>, Needed<Parsed, Needs>> extends true
    ? Needed<Raw, Needs>
    : Needed<Raw, Needs> | Needed<Parsed, Needs>;

export interface RefineCombinator<Users = TypekitPredicates> {
  /**
   * A schema with one more rule, which sees all its fields.
   *
   * @example
   * const Range = refine({ from: 'number', to: 'number' }, ({ from, to }) => from <= to, { path: 'to', message: 'too low' });
   * Range.assert({ from: 2, to: 1 }); // throws CheckError: to: too low
   */
  <const R extends RuleSource, const Needs extends readonly FieldKeys<R>[] | undefined = undefined>(
    base: Spelt<R, Users>,
    test: (value: NoInfer<Seen<RuleInput<R, Users>, RuleOutput<R, Users>, Needs>>) => unknown,
    options?: RefineOptions<NoInfer<FieldKeys<R>>, Needs>,
  ): CheckFor<[R], Users>;
}

type Refinement = Pick<RefineRule, 'holds' | 'holdsLater' | 'needs' | 'path' | 'failure'>;

function readPathOption(path: unknown): readonly PropertyKey[] {
  const keys = isArray(path) ? path : [path];
  if (keys.every(isPropertyKey)) return [...keys];
  throw badArgument('"path"', 'a key or an array of keys', path);
}

function readNeeds(inner: Rule, needs: unknown): Field[] {
  if (!isArray(needs)) throw badArgument('"needs"', 'an array of keys', needs);
  let rule = inner;
  while (rule.kind === 'named' || rule.kind === 'message' || rule.kind === 'annotated' || rule.kind === 'refine') {
    rule = rule.inner;
  }
  if (rule.kind !== 'object')
    throw new TypeError('refine takes "needs" only with an object of rules, or the schema of one');
  return fieldsWithKeys('refine', rule.fields, needs);
}

function readRefinement(inner: Rule, test: unknown, options: unknown): Refinement {
  if (!isRecord(options)) throw badArgument('The options', 'an object', options);
  const [path, message, needs] = ['path', 'message', 'needs'].map((name) => readField(options, name));
  if (message !== undefined) requireString('"message"', message);
  const { call, predicate } = predicateWord('test', test);
  const expected = `a value that passes ${predicate.name ? `${predicate.name}()` : 'its refinement'}`;
  return {
    holds: (value) => call(value),
    holdsLater: undefined,
    needs: needs === undefined ? undefined : readNeeds(inner, needs),
    path: path === undefined ? [] : readPathOption(path),
    failure: { ...rejection('refine', expected, message), isOwnMessage: message !== undefined },
  };
}

function refineRule(inner: Rule, refinement: Refinement): RefineRule {
  const { holds, needs, path, failure } = refinement;
  const failsEarly = (value: unknown, run: Run): boolean =>
    !!needs && isRecord(value) && !!testFields(needs, value, run) && !holds(value);
  return {
    kind: 'refine',
    ...behaveAs(inner),
    ...refinement,
    around: (other) => refineRule(other, refinement),
    test: (value, run) => inner.test(value, run) && holds(value),
    cause: (value, run) => {
      const isInnerPassed = inner.test(value, run);
      if (!isInnerPassed && !failsEarly(value, run)) return inner;
      const own: Part = { path, rule: failure, value: readPath(value, path) };
      return { ...failure, failingParts: () => (isInnerPassed ? [own] : [{ path: [], rule: inner, value }, own]) };
    },
  };
}

export function createRefine<Users>(toRule: ToRule): RefineCombinator<Users> {
  return createCombinator((base: unknown, test: unknown, options?: unknown) => {
    const inner = toRule(base);
    return refineRule(inner, readRefinement(inner, test, options ?? {}));
  });
}
