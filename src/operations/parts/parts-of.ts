import type { AnyClass } from '../../support/types/values.js';
import type { AnnotatedRule, ObjectRule, RefineRule, Rule, RuleOf, WordRule } from '../../rules/rule.js';
import type { AnyCheck } from '../../rules/types/check.js';
import type { StandardSchema } from '../../rules/types/standard.js';
import { keepsSecret } from '../../schema/issues/secrets.js';
import { isAnything } from '../../schema/nodes/anything.js';
import { asGiven } from '../../schema/sources/user-function.js';
import { checkFor, readCheck } from './checks.js';
import type { Parts, SomeCheck } from './types.js';

type PartsOfKind<Kind extends Parts['kind']> = Extract<Parts, { readonly kind: Kind }>;

const checkIfAny = (rule: Rule | undefined): AnyCheck | undefined => rule && checkFor(rule);

/** An issue shows the type of a hidden parameter in its place, which here would be taken for the parameter. */
function visibleParams(word: WordRule): unknown[] {
  const isVisible = (shown: unknown): boolean => !keepsSecret(word) && word.params.includes(shown);
  return (word.shownParams ?? word.params).map((shown) => (isVisible(shown) ? shown : undefined));
}

function testParts({ expected }: Rule): PartsOfKind<'test'> {
  return { kind: 'test', expected, class: undefined, pattern: undefined, schema: undefined };
}

function objectParts({ fields, isExact, rest }: ObjectRule): Parts {
  return {
    kind: 'object',
    fields: Object.fromEntries(fields.map(({ key, rule }) => [key, checkFor(rule)])),
    isExact,
    rest: checkIfAny(rest?.item),
    keys: rest && !isAnything(rest.key) ? checkFor(rest.key) : undefined,
  };
}

function refinementParts({ inner, fixedObjections, judgeLater }: RefineRule): Parts {
  const name = fixedObjections ? 'refine' : 'review';
  return { kind: judgeLater ? `${name}Async` : name, inner: checkFor(inner) };
}

function annotatedParts({ inner, annotations }: AnnotatedRule): Parts {
  const given = Object.entries(annotations).filter(([, value]) => value !== undefined);
  return { kind: 'annotate', inner: checkFor(inner), annotations: Object.fromEntries(given) };
}

const DESCRIBERS: { readonly [Kind in Rule['kind']]: (rule: RuleOf<Kind>) => Parts } = {
  word: (word) => ({ kind: 'word', name: word.name, params: visibleParams(word), inner: undefined }),
  named: ({ name, inner }) => ({ kind: 'word', name, params: [], inner: checkFor(inner) }),
  opaque: testParts,
  standard: (rule) => ({ ...testParts(rule), schema: rule.schema as StandardSchema }), // the rule is made for no other
  instance: (rule) => ({ ...testParts(rule), class: rule.Class as AnyClass }), // the rule is made for no other
  pattern: (rule) => ({ ...testParts(rule), pattern: rule.pattern }),
  literals: ({ literals }) => ({ kind: 'oneOf', literals: [...literals] }),
  object: objectParts,
  array: ({ item }) => ({ kind: 'arrayOf', item: checkFor(item) }),
  set: ({ item }) => ({ kind: 'setOf', item: checkFor(item) }),
  tuple: ({ items, minLength, rest }) => ({
    kind: 'tupleOf',
    items: items.map(checkFor),
    minLength,
    rest: checkIfAny(rest),
  }),
  record: ({ key, item }) => ({ kind: 'recordOf', key: checkFor(key), value: checkFor(item) }),
  map: ({ key, item }) => ({ kind: 'mapOf', key: checkFor(key), value: checkFor(item) }),
  all: ({ members }) => ({ kind: 'allOf', members: members.map(checkFor) }),
  any: ({ members }) => ({ kind: 'anyOf', members: members.map(checkFor) }),
  not: ({ inner }) => ({ kind: 'not', inner: checkFor(inner) }),
  // A caller that only asks for the kind must not build a rule that is not ready.
  lazy: ({ target }) => ({
    kind: 'lazy',
    get inner() {
      return checkFor(target());
    },
  }),
  orNil: ({ inner, nil }) => ({ kind: nil === null ? 'nullable' : 'optional', inner: checkFor(inner) }),
  message: ({ inner, message }) => ({ kind: 'message', inner: checkFor(inner), text: message }),
  refine: refinementParts,
  annotated: annotatedParts,
  default: ({ inner, fallback }) => ({ kind: 'withDefault', inner: checkFor(inner), default: asGiven(fallback) }),
  fallback: ({ inner, substitute }) => ({ kind: 'fallback', inner: checkFor(inner), fallback: asGiven(substitute) }),
  transform: ({ inner, output, ifThrown }) => ({
    kind: ifThrown ? 'decode' : 'transform',
    inner: checkFor(inner),
    output: checkIfAny(output),
  }),
};

function describeKind<Kind extends Rule['kind']>(kind: Kind, rule: RuleOf<Kind>): Parts {
  return DESCRIBERS[kind](rule);
}

/**
 * Describes one level of a check as plain data. The rules inside it are checks, which you may ask about in turn.
 *
 * @example
 * import { arrayOf } from 'typekit';
 * import { partsOf } from 'typekit/parts';
 *
 * partsOf(arrayOf('string')).kind; // 'arrayOf'
 */
export function partsOf(check: SomeCheck): Parts {
  const rule = readCheck('The argument of partsOf', check);
  return describeKind(rule.kind, rule);
}
