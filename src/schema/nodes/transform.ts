import { rejection, type Behaviour, type Test } from '../../rules/behaviour.js';
import type { Transformation, Rule, TransformRule } from '../../rules/rule.js';
import { sideRun, type Run } from '../../rules/run.js';
import { UNDECODABLE } from '../sources/user-function.js';
import { converted, NO_OUTPUT } from './converted.js';
import { behaveAs } from './wrapper.js';

/** The exception's text may quote the input, so the failure holds none of it. */
export function undecodable(name: string): Behaviour {
  return rejection('decode', `a value that ${name ? `${name}()` : 'its function'} can decode`);
}

/** The behaviour of a transform that can fail. A check must call its function to find out. */
function testingResult(
  inner: Rule,
  { convert, output, ifThrown }: Transformation,
): Pick<TransformRule, 'testResult' | 'test' | 'cause'> {
  const resultFor = (value: unknown, run: Run | undefined): unknown => {
    const parsed = converted(inner, value, run);
    return parsed === NO_OUTPUT ? parsed : convert(parsed);
  };
  const testResult: Test = (value, run) => {
    const result = resultFor(value, run);
    return result !== NO_OUTPUT && result !== UNDECODABLE && (!output || output.test(result, sideRun(run)));
  };
  const cause: Behaviour['cause'] = (value, run) => {
    const result = inner.test(value, run) ? resultFor(value, run) : NO_OUTPUT;
    if (result === UNDECODABLE) return ifThrown;
    if (result === NO_OUTPUT || !output) return inner;
    return {
      ...rejection(inner.code, inner.expected),
      failingParts: () => [{ path: [], rule: output, value: result }],
    };
  };
  return { testResult, test: (value, run) => inner.test(value, run) && testResult(value, run), cause };
}

export function transformRule(inner: Rule, { convert, output, ifThrown }: Transformation): TransformRule {
  const transformation = { convert, output, ifThrown };
  const around = (other: Rule): Rule => transformRule(other, transformation);
  const rule: TransformRule = {
    kind: 'transform',
    ...behaveAs(inner),
    ...transformation,
    testResult: undefined,
    around,
  };
  return output || ifThrown ? { ...rule, ...testingResult(inner, transformation) } : rule;
}
