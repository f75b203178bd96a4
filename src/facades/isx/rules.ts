import { isClass } from '../../predicates/function/class.js';
import { isObject } from '../../predicates/object/object.js';
import { isPlainObject } from '../../predicates/object/plain-object.js';
import { badArgument } from '../../predicates/support/describe.js';
import { isInstance } from '../../predicates/support/instance.js';
import { hasProperties } from '../../predicates/support/properties.js';
import type { AnyFunction } from '../../predicates/types/values.js';
import { compileIfKnown } from '../../registry/expression.js';
import { formatLiteral } from '../../rules/format.js';
import { rulesOfChecks, type Part, type Rule } from '../../rules/rule.js';
import { createUserRule } from '../../rules/user-rule.js';
import { findOneValueWord, type Vocabulary } from '../../registry/vocabulary.js';
import { fails } from '../../schema/failures.js';
import { partsOfFields, type Field } from '../../schema/fields.js';
import { primitiveWordOf } from '../../schema/functions.js';
import { deepEqual } from './deep-equal.js';
import { typeOf } from './type-of.js';

/** The type names whose meaning differs from that of the word with the same spelling. */
const TYPE_NAME = /^(string|number|boolean|symbol|bigint|object|date|promise|blob)$/;
/** The other type names that may stand among several words. */
const TAG = /^(weak(map|set|ref)|(shared)?arraybuffer|dataview|[a-z]+\d+(clamped)?array)$/;

function typeRule(name: string): Rule {
  return { test: (value) => typeOf(value) === name, expected: name };
}

export function expressionRule(vocabulary: Vocabulary, expression: string): Rule {
  const find = (word: string): Rule | undefined => {
    if (TYPE_NAME.test(word) && !vocabulary.overrides.has(word)) return typeRule(word);
    return findOneValueWord(vocabulary, word) ?? (TAG.test(word) ? typeRule(word) : undefined);
  };
  // Any other text is a type name as a whole, such as 'map iterator', or else it never matches.
  return compileIfKnown(expression, find) ?? typeRule(expression);
}

function functionRule(fn: AnyFunction, key: string): Rule {
  const primitive = primitiveWordOf(fn);
  if (primitive || isClass(fn)) {
    const expected = `instance of ${fn.name}`;
    return {
      test: (value) => typeof value === primitive || isInstance(value, fn),
      expected,
      message: `expected ${expected}`,
    };
  }
  const { test } = createUserRule(key, fn);
  // A function that has a prototype may be a constructor without methods.
  const mayConstruct = hasProperties(fn.prototype);
  return {
    test: (value) => (mayConstruct && isInstance(value, fn)) || test(value),
    expected: key,
    message: 'failed custom validator',
  };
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
    if (typeof source === 'function') return rulesOfChecks.get(source) ?? functionRule(source, key);
    if (isDeep && isPlainObject(source)) return shapeRule(source, isDeep, compile, [...ancestors, shape]);
    return { test: (value) => deepEqual(value, source), expected: `a value equal to ${formatLiteral(source)}` };
  };
  const fields = Object.entries(shape).map(([key, source]): Field => [key, fieldRule(source, key)]);
  const parts = (value: unknown): Part[] => partsOfFields(fields, Object(value) as object); // declared as any
  return { test: (value) => !parts(value).some(fails), parts, expected: 'object' };
}
