// What one text stands for: itself if that passes, and otherwise its first reading that does.
import { once } from '../../../../support/once.js';
import type { Rule } from '../../../../rules/rule.js';
import { inputSideOf } from '../../analysis/input-side.js';
import { rulesOfValue, hasDefault } from '../../analysis/structure.js';
import { failAs, failureOf } from '../../steps/failures.js';
import { fail, FAILED, type Scope, type State, type Step, type Sequence } from '../../steps/step.js';
import { selectPart } from '../selection/select-part.js';
import { rulesOpenTo } from '../selection/selectors.js';
import { createExplainText, withHint, type Attempt } from './explain.js';
import { AMBIGUOUS_NUMBER } from './hints.js';
import { mayMeanThousands } from './numbers.js';
import { READERS } from './readings.js';

/** Parses what the input stands for, and lets the issues speak of that. */
export function* parseAs(meaning: unknown, step: Step, rule: Rule, state: State): Sequence {
  const output = yield [step, meaning];
  return output === FAILED ? failAs(rule, meaning, state) : output;
}

/** `arrayStep` is there if the text may stand for an array of one. It builds lazy rules. */
export function createParseString(
  rule: Rule,
  scope: Scope,
  arrayStep: Step | undefined,
): (text: string, state: State) => Sequence {
  const step = scope.stepOf(rule);
  const readers = READERS.flatMap((reader) => {
    const takers = selectPart(rule, rulesOpenTo(reader.kind));
    return takers ? [{ ...reader, takers, step: scope.stepOf(takers) }] : [];
  });
  const takesDefault = hasDefault(rule);
  const isNullable = rulesOfValue(rule).some((inner) => inner.kind === 'orNil' && inner.nil === null);
  const explainText = once(() => createExplainText(rule, scope));

  function* parseBlank(text: string, state: State): Sequence {
    if (text !== '' || !takesDefault) {
      let output = yield [step, text];
      if (output === FAILED && arrayStep) output = yield [arrayStep, [text]];
      if (output !== FAILED) return output;
    }
    return yield* parseAs(isNullable && !takesDefault ? null : undefined, step, rule, state);
  }

  /** `10.000` is ten thousand in much of the world. Only a rule that takes fractions shows that the point is decimal. */
  const isAmbiguous = (text: string, takers: Rule, state: State): boolean => {
    if (!mayMeanThousands(text)) return false;
    const trial = scope.stepOf(inputSideOf(takers));
    return [0.001, -0.001, 0.5, -0.5].every((offset) => trial(Number(text) + offset, state) === FAILED);
  };

  return function* (text, state) {
    const trimmed = text.trim();
    if (trimmed === '') return yield* parseBlank(text, state);
    const asItIs = yield [step, text];
    if (asItIs !== FAILED) return asItIs;

    const { failure } = state;
    const attempts: Attempt[] = [];
    for (const { kind, read, takers, step } of readers) {
      const reading = read(trimmed);
      if (reading === undefined) continue;
      if (kind === 'number' && isAmbiguous(trimmed, takers, state)) {
        return fail(state, failureOf(rule, { cause: () => withHint(failure, text, AMBIGUOUS_NUMBER, state) }));
      }
      const output = yield [step, reading];
      if (output !== FAILED) return output;
      attempts.push({ kind, reading, failure: state.failure });
    }
    if (arrayStep) return yield* parseAs([text], arrayStep, rule, state);
    const cause = once(() => explainText()(text, failure, attempts, state));
    return fail(state, failureOf(rule, { test: failure.test, cause }));
  };
}
