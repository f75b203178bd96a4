import { attempt } from '../../support/attempt.js';
import { UNREADABLE } from '../../support/field.js';
import { isRecord } from '../../support/properties.js';
import type { Test } from '../../rules/behaviour.js';
import { noTagging } from '../../rules/logic.js';
import type { UnionRule, Tagging } from '../../rules/rule.js';
import { define, join, js, type Code } from './code.js';
import { readFieldAt } from './containers.js';
import { MAX_STEPS, some, toTest, type CompileInner } from './expressions.js';
import type { Workshop } from './generate.js';
import { isTaggingKnown } from './tagging.js';

/** How expressions are handled, which differs between a check and a parser. */
interface CallStyle {
  readonly toFunction: (expression: Code) => Code;
  readonly call: (fn: Code) => Code;
  /** The statement that takes the result. */
  readonly use: (expression: Code) => Code;
}

/** Declares `tag`, and leaves `value` as the whole. */
export function readTag({ key }: Tagging, isFirst: boolean): Code {
  return js`
    try { ${readFieldAt(key, isFirst)} } catch { value = ${UNREADABLE}; }
    const tag = value;
    value = whole;`;
}

/** Picks by the variable `tag`. A few tags are compared, which is quicker than a look-up. */
export function pickByTag(
  { choices }: Tagging,
  compileChoice: CompileInner,
  otherwise: Code,
  { toFunction, call, use }: CallStyle,
): Code {
  const picks = [...choices].map(([tag, { possible }]) => ({ tag, expression: compileChoice(possible) }));
  if (choices.size > MAX_STEPS || choices.has(NaN)) {
    const entries = picks.map(({ tag, expression }) => js`[${tag}, ${toFunction(expression)}]`);
    const functions = define(js`new ${Map}([${join(entries, js`,`)}])`);
    return use(call(js`(${functions}.get(tag) ?? ${toFunction(otherwise)})`));
  }
  const cases = picks.map(({ tag, expression }) => js`case ${tag}: ${use(expression)}; break`);
  return js`switch (tag) { ${join(cases)}; default: ${use(otherwise)}; }`;
}

function compileTagged(tagging: Tagging, tryEach: Code, compileInner: CompileInner): Code {
  const otherwise = tagging.untagged ? compileInner(tagging.untagged) : js`false`;
  const pick = pickByTag(tagging, compileInner, otherwise, {
    toFunction: toTest,
    call: (test) => js`${test}(value, run)`,
    use: (verdict) => js`return ${verdict}`,
  });
  return js`(value, run) => {
    if (!${isRecord}(value)) return ${tryEach};
    const whole = value;
    let isLocal = false;
    ${readTag(tagging, true)}
    ${pick};
  }`;
}

export function compileUnion(rule: UnionRule, compileInner: CompileInner, { generate, prepare }: Workshop): Code {
  const tryEach = some(rule.members.map(compileInner));
  const isKnown = rule.tagging === noTagging || isTaggingKnown(rule);
  if (isKnown && !rule.tagging()) return tryEach;

  // The tag may be behind a lazy rule, and unions by further tags can be very many. So this waits for the first object.
  const switchToTags = (current: { test: Test }): boolean => {
    const tagging = rule.tagging();
    if (!tagging) return false;
    current.test = attempt(() => generate<Test>(compileTagged(tagging, tryEach, compileInner))) ?? rule.test;
    return true;
  };
  const current = define(js`{
    test(value, run) { return ${isRecord}(value) && ${switchToTags}(this) ? this.test(value, run) : ${tryEach}; },
  }`);
  prepare(() => attempt(() => switchToTags(generate(current))), isKnown ? undefined : rule);
  return js`${current}.test(value, run)`;
}
