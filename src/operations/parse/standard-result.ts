// What a parser answers as a Standard Schema, which is also how a schema around it calls it.
import { defineHidden } from '../../support/hidden.js';
import { rejectAll, type Part, type Wording } from '../../rules/behaviour.js';
import type { Failure } from '../../schema/issues/failures.js';
import { listFailures, wordFailure } from '../../schema/issues/nested-issues.js';
import { FAILING_PARTS } from '../../schema/nodes/nested-parser.js';
import { FAILED, runOf, type State } from './steps/step.js';
import type { StandardResult } from './types.js';

/** A failure as a part that needs no more searching. Its wording gets the path within the parser, wherever that stands. */
function toPart({ path, rule, value, wording }: Failure): Part {
  const ownWording: Wording | undefined = wording && ((details) => wording({ ...details, path }));
  return {
    path,
    value,
    rule: { ...rule, test: rejectAll, cause: undefined, failingParts: undefined, wording: ownWording },
  };
}

export function standardResultOf(value: unknown, input: unknown, state: State): StandardResult<unknown> {
  if (value !== FAILED) return { value };
  const failures = listFailures(state.failure, input, runOf(state));
  const result = { issues: failures.map((failure) => wordFailure(failure)) };
  defineHidden(result, FAILING_PARTS, () => failures.map(toPart));
  return result;
}
