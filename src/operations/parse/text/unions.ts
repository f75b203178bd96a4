// Which alternative of a union a text is meant for.
import type { AnyRule, Choice, Tagging } from '../../../rules/rule.js';
import type { Scope, State } from '../step.js';
import { meaningsOf } from './readings.js';

/** The choices that a tag may stand for. Text may stand for several, such as `1` and `true`. */
export function choicesOfText({ choices }: Tagging, tag: unknown, _scope: Scope): Choice[] {
  return (typeof tag === 'string' ? meaningsOf(tag) : [tag]).flatMap((meaning) => choices.get(meaning) ?? []);
}

/** The indexes of the alternatives in the order to try them, or `undefined` for the written order. */
export function textOrderOf(_union: AnyRule): (value: unknown, state: State) => readonly number[] | undefined {
  return () => undefined;
}
