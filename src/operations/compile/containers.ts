// The rules that have parts. In their functions the whole is `whole`, and `value` is the part at hand.
import type { Collection } from '../../predicates/equality/contents.js';
import { readField, unlessPolluted, UNREADABLE } from '../../support/field.js';
import type { ArrayRule, Field, MapRule, ObjectRule, RecordRule, Rule, SetRule, TupleRule } from '../../rules/rule.js';
import { collectionReader, entriesBehaviour } from '../../schema/nodes/entries.js';
import { onlyKeysOf } from '../../schema/nodes/exact-object.js';
import { keysOf } from '../../schema/nodes/keys.js';
import { otherKeysOf, takesAnything } from '../../schema/nodes/loose-object.js';
import { canHaveFields } from '../../schema/nodes/object.js';
import { passesAsNumber } from '../../schema/nodes/record.js';
import { listShapeOf } from '../../schema/nodes/tuple.js';
import { define, join, js, type Code } from './code.js';
import { callGenerated, callTest, every, inGroups, toTest, type CompileInner } from './expressions.js';

/**
 * Sets `value` as `readField` would, but may throw. An object that inherits from this realm's `Object.prototype` can be
 * polluted by no other, and an engine answers both questions in advance, once the first read has shown it the shape.
 */
export function readFieldAt(key: PropertyKey, isFirst: boolean): Code {
  return js`
    value = whole[${key}];
    ${isFirst ? js`try { isLocal = whole instanceof ${Object}; } catch {}` : js``}
    if (!isLocal || ${key} in ${Object.prototype}) value = ${unlessPolluted}(whole, ${key}, value);`;
}

/** Declares `length`, as `lengthOf(whole)` would give it. */
export function readLength(): Code {
  return js`let length; try { if (${Array.isArray}(whole)) length = whole.length; } catch {}`;
}

/** Whether `length` shows that the whole is no array of a length within these bounds. */
export function hasOtherLength(min: number, max: number): Code {
  return min === 0 && max === Infinity ? js`length === undefined` : js`!(length >= ${min} && length <= ${max})`;
}

/** The item of a tuple at an index, as `readItemOf` would give it. It may throw. */
export function readItemAt(index: number, minLength: number): Code {
  return index < minLength ? js`whole[${index}]` : js`${index} < length ? whole[${index}] : undefined`;
}

/** Whether a rule is sure to fail `value` by itself, before any predicate of a user's could see it. */
function failsAtOnce(rule: Rule, value: undefined | typeof UNREADABLE): boolean {
  switch (rule.kind) {
    case 'word':
      // A parameter may bring code of the user's, as a class does. A word's type is tested before that.
      return rule.origin === 'catalog' && (rule.params.length === 0 || !!rule.baseType) && !rule.test(value);
    case 'literals':
      return !rule.test(value);
    case 'all':
      return rule.inTestOrder.slice(0, 1).some((first) => failsAtOnce(first, value));
    case 'orNil':
      return value !== rule.nil && failsAtOnce(rule.inner, value);
    default:
      return rule.kind === 'object' || rule.kind === 'array';
  }
}

/** As `testPart`. Only the read is guarded, so that a predicate's exception reaches the caller. */
function requirePart(read: Code, rule: Rule, compileInner: CompileInner): Code {
  const expression = compileInner(rule);
  const test = expression.mayBeUndecided
    ? js`verdict = ${expression}; if (verdict !== true) return verdict`
    : js`if (!${expression}) return false`;
  return js`
    try { ${read} } catch { return false; }
    ${failsAtOnce(rule, UNREADABLE) ? js`` : js`if (value === ${UNREADABLE}) return false;`}
    ${test}`;
}

function passUnlessStopped(statements: Code): Code {
  return callGenerated(js`(whole, run) => { let value, verdict; ${statements}; return true; }`);
}

export function compileObject({ fields, isExact, rest }: ObjectRule, compileInner: CompileInner): Code {
  const requireAll = (group: readonly Field[]): Code =>
    passUnlessStopped(js`
      if (typeof whole !== 'object' || whole === null) return false;
      try { if (${Array.isArray}(whole)) return false; } catch { return false; }
      let isLocal = false;
      ${join(group.map(({ key, rule }, index) => requirePart(readFieldAt(key, index === 0), rule, compileInner)))}`);
  const passesFields = inGroups(fields, requireAll, every);
  const needsAField = fields.some(({ rule }) => failsAtOnce(rule, undefined));
  const open = needsAField ? passesFields : js`(${passesFields} && ${canHaveFields}(value, ${fields}))`;
  if (rest && !takesAnything(rest)) return js`(${open} && ${compileRecord(rest, compileInner, otherKeysOf(fields))})`;
  return isExact ? js`(${open} && ${onlyKeysOf(fields)}(value))` : open;
}

export function compileList(list: ArrayRule | TupleRule, compileInner: CompileInner): Code {
  const { items, rest, minLength, maxLength } = listShapeOf(list);
  const steps = items.map((item, index) =>
    requirePart(js`value = ${readItemAt(index, minLength)}`, item, compileInner),
  );
  if (rest) {
    const requireItem = requirePart(js`value = whole[index]`, rest, compileInner);
    steps.push(js`for (let index = ${items.length}; index < length; index++) { ${requireItem} }`);
  }
  const requireAll = (group: readonly Code[]): Code =>
    passUnlessStopped(js`${readLength()} if (${hasOtherLength(minLength, maxLength)}) return false; ${join(group)}`);
  return inGroups(steps, requireAll, every);
}

/** `listKeys` picks the keys that the record is about. */
export function compileRecord(
  { key, numberKey, item }: RecordRule,
  compileInner: CompileInner,
  listKeys: typeof keysOf = keysOf,
): Code {
  return passUnlessStopped(js`
    const keys = ${listKeys}(whole);
    if (!keys) return false;
    for (let index = 0; index < keys.length; index++) {
      value = keys[index];
      verdict = ${compileInner(key)};
      if (verdict !== true && !${passesAsNumber}(${numberKey}, value, run)) return verdict;
      ${requirePart(js`value = ${readField}(whole, value)`, item, compileInner)}
    }`);
}

/** The interpreter walks a Set or a Map, with compiled tests for what it holds. */
export function compileCollection(
  isKind: (value: unknown) => value is Collection,
  rule: SetRule | MapRule,
  compileInner: CompileInner,
): Code {
  const compiled = (inner: Rule): Code => js`{ ...${inner}, test: ${toTest(compileInner(inner))} }`;
  const key = rule.kind === 'map' ? compiled(rule.key) : undefined;
  const test = js`${entriesBehaviour}(${collectionReader(isKind)}, ${key}, ${compiled(rule.item)}).test`;
  return callTest(define(test), { mayBeUndecided: true });
}
