// The rules that have parts. In their functions the whole is `whole`, and `value` is the part at hand.
import type { Collection } from '../../predicates/equality/contents.js';
import { readField, UNREADABLE } from '../../predicates/support/field.js';
import { isRecord } from '../../predicates/support/properties.js';
import type { ArrayRule, MapRule, ObjectRule, RecordRule, Rule, SetRule, TupleRule } from '../../rules/rule.js';
import { passesAsNumber } from '../../schema/combinators/record-of.js';
import { collectionReader, entriesBehaviour } from '../../schema/entries.js';
import { onlyKeysOf } from '../../schema/exact-object.js';
import { lengthOf } from '../../schema/items.js';
import { keysOf } from '../../schema/keys.js';
import { generate, join, js, type Code } from './code.js';
import { callTest, every, inGroups, toTest, type CompileInner } from './expressions.js';

/** Sets `isLocal`: whether `whole` is a record that inherits from this realm's `Object.prototype`, and so no other's. */
export function findIfLocal(): Code {
  return js`
    let isLocal = false;
    try { isLocal = whole instanceof ${Object} && typeof whole !== 'function' && !${Array.isArray}(whole); } catch {}`;
}

/** What `readField` gives, but it may throw. An engine folds the question about `Object.prototype` away. */
export function fieldAt(key: PropertyKey): Code {
  return js`isLocal && !(${key} in ${Object.prototype}) ? whole[${key}] : ${readField}(whole, ${key})`;
}

/** As `testPart`. Only the read is guarded, so that a predicate's exception reaches the caller. */
function requirePart(read: Code, expression: Code): Code {
  return js`
    try { value = ${read}; } catch { return false; }
    if (value === ${UNREADABLE}) return false;
    verdict = ${expression};
    if (verdict !== true) return verdict`;
}

function passUnlessStopped(statements: Code): Code {
  return callTest(generate(js`(whole, run) => { let value, verdict; ${statements}; return true; }`));
}

export function compileObject({ fields, isExact }: ObjectRule, compileInner: CompileInner): Code {
  const steps = fields.map(({ key, rule }) => requirePart(fieldAt(key), compileInner(rule)));
  const requireAll = (group: readonly Code[]): Code =>
    passUnlessStopped(js`
      ${findIfLocal()};
      if (!isLocal && !${isRecord}(whole)) return false;
      ${join(group)}`);
  const open = inGroups(steps, requireAll, every);
  return isExact ? js`(${open} && ${onlyKeysOf(fields)}(value))` : open;
}

export function compileArray({ item }: ArrayRule, compileInner: CompileInner): Code {
  return passUnlessStopped(js`
    let length;
    try { if (${Array.isArray}(whole)) length = whole.length; } catch {}
    if (length === undefined) return false;
    for (let index = 0; index < length; index++) { ${requirePart(js`whole[index]`, compileInner(item))} }`);
}

export function compileTuple({ items }: TupleRule, compileInner: CompileInner): Code {
  const steps = items.map((item, index) => requirePart(js`whole[${index}]`, compileInner(item)));
  const passesItems = inGroups(steps, (group) => passUnlessStopped(join(group)), every);
  return js`(${lengthOf}(value) === ${items.length} && ${passesItems})`;
}

export function compileRecord({ key, numberKey, item }: RecordRule, compileInner: CompileInner): Code {
  return passUnlessStopped(js`
    const keys = ${keysOf}(whole);
    if (!keys) return false;
    for (let index = 0; index < keys.length; index++) {
      value = keys[index];
      verdict = ${compileInner(key)};
      if (verdict !== true && !${passesAsNumber}(${numberKey}, value, run)) return verdict;
      ${requirePart(js`${readField}(whole, value)`, compileInner(item))}
    }`);
}

/** The interpreter walks a Set or a Map, with compiled tests for what it holds. */
export function compileCollection(
  isKind: (value: unknown) => value is Collection,
  rule: SetRule | MapRule,
  compileInner: CompileInner,
): Code {
  const compiled = (inner: Rule): Rule => ({ ...inner, test: toTest(compileInner(inner)) });
  const key = rule.kind === 'map' ? compiled(rule.key) : undefined;
  return callTest(entriesBehaviour(collectionReader(isKind), key, compiled(rule.item)).test);
}
