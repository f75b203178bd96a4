import { getOrAdd } from '../../support/get-or-add.js';
import { memoOf } from '../../support/memo.js';
import { hasProperties } from '../../support/properties.js';
import { rejection, type Behaviour, type Test, type Verdict } from '../../rules/behaviour.js';
import { hasLazy } from '../../rules/facts.js';
import type { Transformation, Rule, TransformRule } from '../../rules/rule.js';
import { createRun, sideRun, type Run } from '../../rules/run.js';
import { depthLimit } from '../issues/limits.js';
import { UNDECODABLE } from '../sources/user-function.js';
import { converted, NO_OUTPUT } from './converted.js';
import { copied } from './copied.js';
import { testOneLevelDown } from './result-level.js';
import { behaveAs } from './wrapper.js';

/** The exception's text may quote the input, so the failure holds none of it. */
export function undecodable(name: string): Behaviour {
  return rejection('decode', `a value that ${name ? `${name}()` : 'its function'} can decode`);
}

/** Calls the function for an input that has passed its rule. In a recursive rule it is called once for each object. */
function resultOf(rule: TransformRule, value: unknown, run: Run | undefined): unknown {
  const call = (): unknown => {
    const argument = converted(rule.inner, value, run, copied);
    return argument === NO_OUTPUT ? argument : rule.convert(argument);
  };
  // A rule may be spread into a new object, which keeps its functions.
  return hasProperties(value) && hasLazy(rule) ? getOrAdd(memoOf(run, rule.outputFor), value, call) : call();
}

/** Makes the test of a result. Each result is a new object, so a recursive rule remembers the verdict by the input. */
function createResultTest(rule: TransformRule): Test {
  const { output } = rule;
  const isRecursive = hasLazy(rule);
  const recursiveOutput = output && hasLazy(output) ? output : undefined;
  const testResult: Test = (value, run) => {
    // A Map does not tell 0 from -0.
    const verdicts = isRecursive && value !== 0 ? memoOf<Verdict>(run, testResult) : undefined;
    if (verdicts?.has(value)) return verdicts.get(value);
    // Until its test ends the input is undecided, which is what a cycle finds.
    verdicts?.set(value, undefined);
    const result = resultOf(rule, value, run);
    let verdict: Verdict;
    if (result === NO_OUTPUT || result === UNDECODABLE) verdict = false;
    else if (run && recursiveOutput && !hasProperties(value))
      verdict = testOneLevelDown(recursiveOutput.test, result, run);
    else verdict = !output || output.test(result, sideRun(run));
    verdicts?.set(value, verdict);
    return verdict;
  };
  return testResult;
}

/** The behaviour of a transform that can fail. A check must call its function to find out. */
function testingResult(rule: TransformRule): Pick<TransformRule, 'testResult' | 'test' | 'cause'> {
  const { inner, output, ifThrown } = rule;
  const testResult = createResultTest(rule);
  const cause: Behaviour['cause'] = (value, run) => {
    const result = inner.test(value, run) ? resultOf(rule, value, run) : NO_OUTPUT;
    if (result === UNDECODABLE) return ifThrown;
    if (result === NO_OUTPUT || !output) return inner;
    // A result that passes here was cut off by the level that it adds.
    if (hasLazy(output) && output.test(result, sideRun(run))) return depthLimit;
    return {
      ...rejection(inner.code, inner.expected),
      failingParts: () => [{ path: [], rule: output, value: result }],
    };
  };
  // With one run for both, the levels below are converted already, and deep data takes no more stack.
  const isRecursive = hasLazy(rule);
  const test: Test = (value, run = isRecursive ? createRun() : undefined) =>
    inner.test(value, run) && testResult(value, run);
  return { testResult, test, cause };
}

export function transformRule(inner: Rule, { convert, output, ifThrown }: Transformation): TransformRule {
  const transformation = { convert, output, ifThrown };
  const around = (other: Rule): Rule => transformRule(other, transformation);
  const outputFor: TransformRule['outputFor'] = (value, run, parse) => {
    const result = resultOf(rule, value, run);
    if (result === NO_OUTPUT || result === UNDECODABLE) return NO_OUTPUT;
    if (!output) return result;
    if (!run || hasProperties(value) || !hasLazy(output)) return parse(output, result, sideRun(run));
    let parsed: unknown = NO_OUTPUT;
    const keepParsed: Test = (_result, side) => {
      parsed = parse(output, result, side);
      return true;
    };
    testOneLevelDown(keepParsed, result, run);
    return parsed;
  };
  const rule: TransformRule = {
    kind: 'transform',
    ...behaveAs(inner),
    ...transformation,
    testResult: undefined,
    outputFor,
    around,
  };
  return output || ifThrown ? { ...rule, ...testingResult(rule) } : rule;
}
