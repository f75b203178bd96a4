import { isClass } from '../../predicates/function/class.js';
import { isValidDate } from '../../predicates/object/valid-date.js';
import { isBigInt } from '../../predicates/primitive/bigint.js';
import { isBoolean } from '../../predicates/primitive/boolean.js';
import { isNumber } from '../../predicates/primitive/number.js';
import { isString } from '../../predicates/primitive/string.js';
import { isSymbol } from '../../predicates/primitive/symbol.js';
import { classIdentity } from '../../support/built-ins.js';
import { readPath } from '../../support/field.js';
import { getOrAdd } from '../../support/get-or-add.js';
import { isInstanceOfAnyCopy } from '../../support/instance.js';
import type { AnyFunction } from '../../support/types/values.js';
import type { ValueType } from '../../support/word-facts.js';
import { DEFAULTS } from '../../rules/behaviour.js';
import { opaqueRule } from '../../rules/opaque.js';
import { withParameters } from '../../rules/parameters.js';
import type { InstanceRule, Rule } from '../../rules/rule.js';
import { predicateWord } from '../../rules/user-rule.js';
import { arityOf, declaredRule, needsCurry } from '../../rules/word.js';
import { namingLimit } from '../issues/limits.js';
import { markOtherVersion } from './other-versions.js';
import { primitiveTypeOf } from './primitive-class.js';

/** `String` means a string, and so on, whatever words the store has. */
function primitiveWord(fn: AnyFunction): Rule | undefined {
  const type = primitiveTypeOf(fn);
  if (!type) return undefined;
  const predicates = { string: isString, number: isNumber, boolean: isBoolean, bigint: isBigInt, symbol: isSymbol };
  return declaredRule(predicates[type as keyof typeof predicates]); // those are the five types
}

const TYPE_OF_CLASS: Readonly<Record<string, ValueType>> = { Array: 'array', Date: 'date', URL: 'url' };

function instanceRule(Class: AnyFunction): InstanceRule {
  const builtIn = classIdentity(Class.prototype as object); // declared as any
  const type = Object.entries(TYPE_OF_CLASS).find(([name]) => name === builtIn)?.[1];
  const isDateClass = type === 'date' || Class.prototype instanceof Date;
  return {
    kind: 'instance',
    ...DEFAULTS,
    Class,
    type,
    test: (value) => isInstanceOfAnyCopy(value, Class) && (!isDateClass || isValidDate(value)),
    expected: Class.name || 'an instance of a class',
    code: 'instanceOf',
    params: [Class],
  };
}

function requireOneValue(rule: Rule): void {
  if (arityOf(rule) > 0) throw needsCurry('The predicate');
}

function predicateRule(fn: AnyFunction): Rule {
  const word = predicateWord(fn.name || 'anonymous', fn);
  requireOneValue(word);
  if (readPath(fn, ['~standard', 'vendor']) === 'typekit') markOtherVersion(word.test);
  return opaqueRule(word.test, `a value that passes ${fn.name ? `${fn.name}()` : 'its predicate'}`);
}

/** A function has one rule, by which a parser knows it when it stands in two members of an `allOf`. */
const predicateRules = /* @__PURE__ */ new WeakMap<AnyFunction, Rule>();

/** A built-in, a check, a class, or a predicate. */
export function functionRule(fn: AnyFunction): Rule {
  const known = declaredRule(fn) ?? primitiveWord(fn);
  if (!known) return isClass(fn) ? instanceRule(fn) : getOrAdd(predicateRules, fn, predicateRule);
  requireOneValue(known);
  if (known.kind === 'not') return namingLimit(known);
  // A user's predicate may have optional parameters, which the index from `filter` must not fill.
  return known.kind === 'word' ? withParameters(known, []) : known;
}
