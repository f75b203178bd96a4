// The members of an `allOf` that build nothing, such as words and functions. They test the input, and then the output
// wherever that may have become something else.
import { isArray } from '../../../predicates/collection/array.js';
import { innerRules, reach } from '../../../rules/children.js';
import type { Rule } from '../../../rules/rule.js';
import { runsBuiltIn } from '../../../rules/word.js';
import { isAnything } from '../../../schema/nodes/anything.js';
import { inputSideOf } from '../analysis/input-side.js';
import { hasEffects } from '../analysis/structure.js';
import { failureAt } from '../steps/failures.js';
import { branchStep, fail, FAILED, runOf, type Scope, type State, type Step, type Sequence } from '../steps/step.js';
import { follow, followedBy, type Finish } from '../waiting/sequence.js';
import { tentative } from '../waiting/tally.js';
import { isReshaped, mayTransform } from './reshaping.js';

export interface Tests {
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

/** Whether a test calls no function of the user's, so that nobody can tell when it is run. */
function isBuiltIn(test: Rule): boolean {
  const callsUser = (rule: Rule): boolean =>
    rule.kind === 'word' ? !runsBuiltIn(rule) : ['opaque', 'refine', 'standard', 'lazy'].includes(rule.kind);
  return !reach([test], (rule) => (rule.kind === 'lazy' ? [] : innerRules(rule))).some(callsUser);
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

/**
 * Parses the input side of `builder` first. That reads any text inside the value, so that a test beside
 * `{ n: 'integer' }` finds a number there. It also lets a later test refuse the value before a transform sees it.
 */
function previewingStep(builder: Rule, { before, after }: Tests, scope: Scope): Step {
  const step = scope.stepOf(builder);
  const plainPreview = scope.with({ unknownKeys: 'keep' }).stepOf(inputSideOf(builder));
  const preview = tentative(plainPreview);
  const finish = testingOutput(builder, [...before, ...after]);

  function* parse(value: unknown, state: State): Sequence {
    if (!scope.reader && !passesAll(before, value, state)) return FAILED;
    const read = yield [preview, value];
    if (read === FAILED) {
      const { failure } = state;
      if (scope.reader && !passesAll(before, value, state)) return FAILED;
      // The builder fails too, and knows more issues.
      return plainPreview !== step && (yield [step, value]) === FAILED ? FAILED : fail(state, failure);
    }
    const input = scope.reader && !scope.reader.isAsSent(read, value, runOf(state)) ? read : value;
    if (!passesAll(scope.reader ? [...before, ...after] : after, value, state, input)) return FAILED;
    return plainPreview === step && scope.reader ? read : finish(yield [step, value], input, state);
  }
  return (value, state) => follow(parse(value, state), state);
}

/** The step of `builder`, with the tests around it. */
export function testedStep(builder: Rule, tests: Tests, scope: Scope): Step {
  const [before, after] = [
    tests.before.filter((test) => !isAnything(test)),
    tests.after.filter((test) => !isAnything(test)),
  ];
  const step = scope.stepOf(builder);
  if (before.length + after.length === 0) return step;
  if (scope.reader || (after.length > 0 && hasEffects(builder)))
    return previewingStep(builder, { before, after }, scope);

  const finish = testingOutput(builder, [...before, ...after]);
  const built = followedBy(step, (output, value, state) =>
    output === FAILED || passesAll(after, value, state) ? finish(output, value, state) : FAILED,
  );
  return before.reduceRight((next, test) => branchStep(test, next, (_value, state) => fail(state, test)), built);
}
