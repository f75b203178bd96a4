import { isClass } from '../../predicates/function/class.js';
import { isObject } from '../../predicates/object/object.js';
import { isPlainObject } from '../../predicates/object/plain-object.js';
import { badArgument } from '../../support/describe.js';
import { isInstance, isInstanceOfAnyCopy } from '../../support/instance.js';
import { hasProperties } from '../../support/properties.js';
import type { AnyFunction } from '../../support/types/values.js';
import { ParameterError } from '../../registry/scan.js';
import { findWord, type Vocabulary } from '../../registry/vocabulary.js';
import { ruleOf } from '../../rules/carrier.js';
import { formatLiteral } from '../../rules/format.js';
import { opaqueRule } from '../../rules/opaque.js';
import type { Field, Rule } from '../../rules/rule.js';
import { standardRule } from '../../rules/standard.js';
import { predicateWord } from '../../rules/user-rule.js';
import { namingWord } from '../../schema/issues/failing-word.js';
import { failingFields, testFields } from '../../schema/nodes/parts.js';
import { primitiveTypeOf } from '../../schema/sources/primitive-class.js';
import { compileIfKnown } from '../shared/known-words.js';
import { deepEqual } from './deep-equal.js';
import { typeOf } from './type-of.js';

/** The type names whose meaning differs from that of the word with the same spelling. */
const OVERRIDING_TYPES = ['bigint', 'blob', 'boolean', 'date', 'number', 'object', 'promise', 'string', 'symbol'];
/** The other type names that may stand among several words. A word with the same spelling comes first. */
// prettier-ignore
const OTHER_TYPES = [
  'arguments', 'array', 'arraybuffer', 'dataview', 'error', 'file', 'function', 'map', 'nan', 'null', 'regexp', 'set',
  'sharedarraybuffer', 'undefined', 'url', 'weakmap', 'weakref', 'weakset',
];
const TYPED_ARRAY = /^[a-z]+\d+(clamped)?array$/;

function typeRule(name: string): Rule {
  return opaqueRule((value) => typeOf(value) === name, name);
}

export function expressionRule(vocabulary: Vocabulary, expression: string): Rule {
  const find = (name: string): Rule | undefined => {
    const isUsers = vocabulary.overrides.has(name) || vocabulary.store.definitions.has(name);
    if (OVERRIDING_TYPES.includes(name) && !isUsers) return typeRule(name);
    const isType = OTHER_TYPES.includes(name) || TYPED_ARRAY.test(name);
    return findWord(vocabulary, name) ?? (isType ? typeRule(name) : undefined);
  };
  // Any other text is a type name as a whole, such as 'map iterator', or else it never matches.
  try {
    return namingWord(compileIfKnown(expression, find) ?? typeRule(expression));
  } catch (error) {
    if (error instanceof ParameterError) return typeRule(expression);
    throw error;
  }
}

/** The rule of a check or of an `isx.schema` validator. To the original, a bare `isx.word` is a custom validator. */
function ruleOfCheck(fn: AnyFunction): Rule | undefined {
  const rule = ruleOf(fn);
  return rule?.kind === 'opaque' || Object.hasOwn(fn, 'issues') ? rule : undefined;
}

function functionRule(fn: AnyFunction, key: string): Rule {
  const primitive = primitiveTypeOf(fn);
  if (primitive || isClass(fn)) {
    const rule = opaqueRule(
      (value) => typeof value === primitive || isInstanceOfAnyCopy(value, fn),
      `instance of ${fn.name}`,
    );
    return { ...rule, message: `expected ${rule.expected}` };
  }
  const { test } = predicateWord(key, fn);
  // A function that has a prototype may be a constructor without methods.
  const mayConstruct = hasProperties(fn.prototype);
  const rule = opaqueRule((value) => (mayConstruct && isInstance(value, fn)) || test(value), key);
  return { ...rule, message: 'failed custom validator' };
}

/** isx's rule for an object of rules: unlike a schema, it reads the fields of any value, `null` included. */
export function shapeRule(
  shape: unknown,
  isDeep: boolean,
  compile: (expression: string) => Rule,
  ancestors: unknown[] = [],
): Rule {
  if (!isObject(shape)) throw badArgument('The schema', 'an object', shape);
  if (ancestors.includes(shape)) throw new TypeError('The schema contains itself');
  const fieldRule = (source: unknown, key: string): Rule => {
    if (typeof source === 'string') return compile(source);
    const standard = standardRule(source);
    if (standard) return standard;
    if (typeof source === 'function') return ruleOfCheck(source) ?? functionRule(source, key);
    if (isDeep && isPlainObject(source)) return shapeRule(source, isDeep, compile, [...ancestors, shape]);
    return opaqueRule((value) => deepEqual(value, source), `a value equal to ${formatLiteral(source)}`);
  };
  const fields = Object.entries(shape).map(([key, source]): Field => ({ key, rule: fieldRule(source, key) }));
  const box = (value: unknown): object => Object(value) as object; // declared as any
  return {
    ...opaqueRule((value, run) => testFields(fields, box(value), run), 'object'),
    failingParts: (value, run, limit) => failingFields(fields, box(value), run, limit),
  };
}
