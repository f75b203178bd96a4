import { attempt } from '../../support/attempt.js';
import { UNREADABLE } from '../../support/field.js';
import { isRecord } from '../../support/properties.js';
import type { Test } from '../../rules/behaviour.js';
import { noTagging } from '../../rules/logic.js';
import type { AnyRule, Tagging } from '../../rules/rule.js';
import { define, join, js, type Code } from './code.js';
import { readFieldAt } from './containers.js';
import type { Generate } from './generate.js';
import { MAX_STEPS, some, toTest, type CompileInner } from './expressions.js';

/** Picks by `tag`. A few tags are compared, which is quicker than a look-up. */
function pickByTag({ choices, untagged }: Tagging, compileInner: CompileInner): Code {
  const otherwise = untagged ? compileInner(untagged) : js`false`;
  const picks = [...choices].map(([tag, { possible }]) => ({ tag, expression: compileInner(possible) }));
  if (choices.size > MAX_STEPS || choices.has(NaN)) {
    const entries = picks.map(({ tag, expression }) => js`[${tag}, ${toTest(expression)}]`);
    const tests = define(js`new ${Map}([${join(entries, js`,`)}])`);
    return js`return (${tests}.get(tag) ?? ${toTest(otherwise)})(value, run)`;
  }
  const cases = picks.map(({ tag, expression }) => js`case ${tag}: return ${expression}`);
  return js`switch (tag) { ${join(cases)}; default: return ${otherwise}; }`;
}

function compileTagged(tagging: Tagging, tryEach: Code, compileInner: CompileInner): Code {
  return js`(value, run) => {
    if (!${isRecord}(value)) return ${tryEach};
    const whole = value;
    let isLocal = false;
    try { ${readFieldAt(tagging.key, true)} } catch { value = ${UNREADABLE}; }
    const tag = value;
    value = whole;
    ${pickByTag(tagging, compileInner)};
  }`;
}

export function compileUnion(rule: AnyRule, compileInner: CompileInner, generate: Generate): Code {
  const tryEach = some(rule.members.map(compileInner));
  if (rule.tagging === noTagging) return tryEach;

  // Finding the tag resolves lazy rules, so it waits for the first object. By then the platform may forbid new code.
  const switchToTags = (current: { test: Test }): boolean => {
    const tagging = rule.tagging();
    if (!tagging) return false;
    current.test = attempt(() => generate<Test>(compileTagged(tagging, tryEach, compileInner))) ?? rule.test;
    return true;
  };
  const current = define(js`{
    test(value, run) { return ${isRecord}(value) && ${switchToTags}(this) ? this.test(value, run) : ${tryEach}; },
  }`);
  return js`${current}.test(value, run)`;
}
