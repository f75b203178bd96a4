// The members of an `allOf` that build nothing, such as words and functions. They test the input, and then the output
// wherever that may have become something else.
import { isArray } from '../../../predicates/collection/array.js';
import { hasProperties } from '../../../support/properties.js';
import { innerRules, reach } from '../../../rules/children.js';
import { hasLazy } from '../../../rules/facts.js';
import { opaqueRule } from '../../../rules/opaque.js';
import type { Rule } from '../../../rules/rule.js';
import { isAnything } from '../../../schema/nodes/anything.js';
import { inputSideOf } from '../analysis/input-side.js';
import { isBuiltIn, hasEffects } from '../analysis/structure.js';
import { failureAt } from '../steps/failures.js';
import {
  deferredStep,
  type ReaderHooks,
  branchStep,
  fail,
  FAILED,
  runOf,
  type Scope,
  type State,
  type Step,
  type Sequence,
} from '../steps/step.js';
import { follow, followedBy, type Finish } from '../waiting/sequence.js';
import { tentative } from '../waiting/tally.js';
import { isReshaped, mayTransform } from './reshaping.js';

export interface TestsAround {
  /** Those that are written before the builder. */
  readonly before: readonly Rule[];
  /** Those that are written after it, and so may rely on it. */
  readonly after: readonly Rule[];
}

/** Lists the parts of a test that are about a container's members: `unique` and `maxLength(5)` of `'array unique maxLength(5)'`. */
function partsAboutMembers(test: Rule): Rule[] {
  const isDivisible = ['all', 'named', 'message', 'annotated', 'refine'].includes(test.kind);
  if (isDivisible) return innerRules(test).flatMap(partsAboutMembers);
  return reach([test], innerRules).some((rule) => rule.kind === 'word' && rule.facts?.isAboutMembers) ? [test] : [];
}

const areOfOneType = (one: unknown, other: unknown): boolean =>
  typeof one === typeof other && isArray(one) === isArray(other);

/** Makes the question whether `test`, which has passed the input, refuses what `builder` has made of it. */
function refusesOutput(test: Rule, builder: Rule): (output: unknown, input: unknown, state: State) => boolean {
  const aboutMembers = partsAboutMembers(test);
  const isFree = isBuiltIn(test);
  return (output, input, state) => {
    // This spares the comparison below, which reads the whole value.
    if (isFree && test.test(output, state.run)) return false;
    const isComparable = aboutMembers.length > 0 && areOfOneType(output, input) && !mayTransform(builder, input);
    if (isComparable && !aboutMembers.every((part) => part.test(output, state.run))) return true;
    return isReshaped([builder], output, input, runOf(state)) && !test.test(output, state.run);
  };
}

/** Fails with the issues that `test` has for `subject`, which stands in the input's place. */
function failTest(test: Rule, subject: unknown, state: State): typeof FAILED {
  return fail(state, failureAt(test, { path: [], rule: test, value: subject }));
}

/** `subject` is the `input`, or what its text was read as. */
function passesAll(tests: readonly Rule[], input: unknown, state: State, subject: unknown = input): boolean {
  const failing = tests.find((test) => !test.test(subject, state.run));
  if (failing && subject === input) fail(state, failing);
  else if (failing) failTest(failing, subject, state);
  return !failing;
}

function testingOutput(builder: Rule, tests: readonly Rule[]): Finish {
  const questions = tests.map((test) => ({ test, refuses: refusesOutput(test, builder) }));
  return (output, input, state) => {
    if (output === FAILED || output === input) return output;
    const refusing = questions.find(({ refuses }) => refuses(output, input, state));
    return refusing ? failTest(refusing.test, output, state) : output;
  };
}

/** The builder is going to fail as its input side has, and knows more issues. */
function* failInFull(step: Step, preview: Step, value: unknown, state: State): Sequence {
  const { failure } = state;
  return step !== preview && (yield [step, value]) === FAILED ? FAILED : fail(state, failure);
}

/** The step that tells whether `builder` would pass a value. It drops no key, and runs no transform. */
function previewOf(builder: Rule, scope: Scope): Step {
  return scope.with({ unknownKeys: 'keep' }).stepOf(inputSideOf(builder));
}

/** Reads the text inside an object first, so that a test beside `{ n: 'integer' }` finds a number there too. */
function readingStep(builder: Rule, { before, after }: TestsAround, reader: ReaderHooks, scope: Scope): Step {
  const [step, preview] = [scope.stepOf(builder), previewOf(builder, scope)];
  const read = tentative(preview);
  const tests = [...before, ...after];
  const finish = testingOutput(builder, tests);

  function* parse(sent: unknown, state: State): Sequence {
    const meant = yield [read, sent];
    if (meant === FAILED)
      return passesAll(before, sent, state) ? yield* failInFull(step, preview, sent, state) : FAILED;
    const input = reader.isAsSent(meant, sent, runOf(state)) ? sent : meant;
    if (!passesAll(tests, sent, state, input)) return FAILED;
    return finish(step === preview ? meant : yield [step, sent], input, state);
  }
  return (value, state) => follow(parse(value, state), state);
}

/** Lets the `after` tests refuse a value before a transform of the builder sees it. */
function previewingStep(builder: Rule, after: readonly Rule[], finish: Finish, scope: Scope): Step {
  const [step, preview] = [scope.stepOf(builder), tentative(previewOf(builder, scope))];
  function* parse(value: unknown, state: State): Sequence {
    if ((yield [preview, value]) === FAILED) return yield* failInFull(step, preview, value, state);
    return passesAll(after, value, state) ? finish(yield [step, value], value, state) : FAILED;
  }
  return (value, state) => follow(parse(value, state), state);
}

/** Runs the builder, and then the `after` tests. */
function builtStep(builder: Rule, after: readonly Rule[], finish: Finish, scope: Scope): Step {
  const step = followedBy(scope.stepOf(builder), (output, value, state) =>
    output === FAILED || passesAll(after, value, state) ? finish(output, value, state) : FAILED,
  );
  if (after.length === 0) return step;
  const choose = (): Step => (hasEffects(builder) ? previewingStep(builder, after, finish, scope) : step);
  return hasLazy(builder) ? deferredStep(scope, choose, builder) : choose();
}

/** The step of `builder`, with the tests around it. */
export function testedStep(builder: Rule, tests: TestsAround, scope: Scope): Step {
  const before = tests.before.filter((test) => !isAnything(test));
  const after = tests.after.filter((test) => !isAnything(test));
  if (before.length + after.length === 0) return scope.stepOf(builder);
  const built = builtStep(builder, after, testingOutput(builder, [...before, ...after]), scope);
  const step = before.reduceRight((next, test) => branchStep(test, next, (_value, state) => fail(state, test)), built);
  if (!scope.reader) return step;
  return branchStep(
    opaqueRule(hasProperties, 'object'),
    readingStep(builder, { before, after }, scope.reader, scope),
    step,
  );
}
