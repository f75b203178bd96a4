import { isArray } from '../../predicates/collection/array.js';
import { isBoolean } from '../../predicates/primitive/boolean.js';
import { isString } from '../../predicates/primitive/string.js';
import { badArgument } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { isRecord } from '../../support/properties.js';
import type { Spelt } from '../../registry/types/spelling.js';
import type { AnnotatedRule, Annotations } from '../../rules/rule.js';
import { createCombinator } from '../combinator.js';
import { annotatedRule } from '../nodes/annotated.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFor } from '../types/check-for.js';
import type { RuleSource } from '../types/source.js';

export interface AnnotateCombinator<Users = TypekitPredicates> {
  /**
   * The same rule, described for JSON Schema or for `partsOf`.
   *
   * @example
   * annotate('positive integer', { description: 'How many to order' })(2); // true
   */
  <const R extends RuleSource>(rule: Spelt<R, Users>, annotations: Annotations): CheckFor<[R], Users>;
}

/** What OpenAPI allows for the name of a component. */
const isId = (value: unknown): value is string => isString(value) && /^[\w.-]+$/.test(value);

function readAnnotations(given: unknown): AnnotatedRule['annotations'] {
  if (!isRecord(given)) throw badArgument('The annotations', 'an object', given);
  const read = <T>(
    name: keyof Annotations,
    expected: string,
    isValid: (value: unknown) => value is T,
  ): T | undefined => {
    const value = readField(given, name);
    if (value === undefined || isValid(value)) return value;
    throw badArgument(`"${name}"`, expected, value);
  };
  const annotations = {
    id: read('id', 'a name of letters, digits, ".", "-" and "_"', isId),
    title: read('title', 'a string', isString),
    description: read('description', 'a string', isString),
    examples: read('examples', 'an array', isArray),
    deprecated: read('deprecated', 'a boolean', isBoolean),
    format: read('format', 'a string', isString),
    readOnly: read('readOnly', 'a boolean', isBoolean),
    writeOnly: read('writeOnly', 'a boolean', isBoolean),
    jsonSchema: read('jsonSchema', 'an object', isRecord),
    meta: read('meta', 'an object', isRecord),
  };
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(annotations, name));
  if (unknown === undefined) return annotations;
  throw new TypeError(`Unknown annotation "${unknown}". The annotations are: ${Object.keys(annotations).join(', ')}`);
}

export function createAnnotate<Users>(toRule: ToRule): AnnotateCombinator<Users> {
  return createCombinator((source: unknown, annotations: unknown) =>
    annotatedRule(toRule(source), readAnnotations(annotations)),
  );
}
