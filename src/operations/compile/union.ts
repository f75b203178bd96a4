import { attempt } from '../../support/attempt.js';
import { UNREADABLE } from '../../support/field.js';
import { isRecord } from '../../support/properties.js';
import type { Test } from '../../rules/behaviour.js';
import { noTagging } from '../../rules/logic.js';
import type { AnyRule, Tagging } from '../../rules/rule.js';
import { Code, generate, join, js } from './code.js';
import { readFieldAt } from './containers.js';
import { MAX_STEPS, some, toTest, type CompileInner } from './expressions.js';

/** Picks by `tag`. A few tags are compared, which is quicker than a look-up. */
function pickByTag({ choices, untagged }: Tagging, compileInner: CompileInner): Code {
  const otherwise = untagged ? compileInner(untagged) : js`false`;
  const picks = [...choices].map(([tag, { possible }]) => ({ tag, expression: compileInner(possible) }));
  if (choices.size > MAX_STEPS || choices.has(NaN)) {
    const tests = new Map(picks.map(({ tag, expression }) => [tag, toTest(expression)]));
    return js`return (${tests}.get(tag) ?? ${toTest(otherwise)})(value, run)`;
  }
  const cases = picks.map(({ tag, expression }) => js`case ${tag}: return ${expression}`);
  return js`switch (tag) { ${join(cases)}; default: return ${otherwise}; }`;
}

function compileTagged(tagging: Tagging, tryEach: Code, compileInner: CompileInner): Test {
  return generate(js`(value, run) => {
    if (!${isRecord}(value)) return ${tryEach};
    const whole = value;
    let isLocal = false;
    try { ${readFieldAt(tagging.key, true)} } catch { value = ${UNREADABLE}; }
    const tag = value;
    value = whole;
    ${pickByTag(tagging, compileInner)};
  }`);
}

export function compileUnion(rule: AnyRule, compileInner: CompileInner): Code {
  const tryEach = some(rule.members.map(compileInner));
  if (rule.tagging === noTagging) return tryEach;

  // Finding the tag resolves lazy rules, so it waits for the first object. By then the platform may forbid new code.
  const switchToTags = (): boolean => {
    const tagging = rule.tagging();
    if (tagging) current.test = attempt(() => compileTagged(tagging, tryEach, compileInner)) ?? rule.test;
    return tagging !== undefined;
  };
  const current: { test: Test } = { test: rule.test };
  const callCurrent = new Code(js`${current}.test(value, run)`.pieces, tryEach.mayBeUndecided);
  current.test = toTest(js`${isRecord}(value) && ${switchToTags}() ? ${callCurrent} : ${tryEach}`);
  return callCurrent;
}
