// Which sorts of value a rule may pass. Each value is of one sort, so rules that share no sort share no value.
import { builtInKind } from '../../support/built-ins.js';
import { isKeyedObject } from '../../support/keyed.js';
import { hasProperties } from '../../support/properties.js';
import type { ValueType } from '../../support/word-facts.js';
import { childrenOf } from '../../rules/children.js';
import { domainOf, fact } from '../../rules/facts.js';
import type { InstanceRule, Rule, WordRule } from '../../rules/rule.js';

/** An object whose content is in its keys is `keyedWithLength` if it has a number as its `length`, and else `keyed`. */
type ObjectSort = 'keyed' | 'keyedWithLength' | 'array' | 'set' | 'map' | 'date' | 'url' | 'otherBuiltIn';

export type Sort =
  ObjectSort | 'function' | 'string' | 'number' | 'bigint' | 'boolean' | 'symbol' | 'null' | 'undefined';

export type Sorts = readonly Sort[];

const KEYED: Sorts = ['keyed', 'keyedWithLength'];
const OBJECTS: Sorts = ['keyed', 'keyedWithLength', 'array', 'set', 'map', 'date', 'url', 'otherBuiltIn'];
const ALL: Sorts = /* @__PURE__ */ OBJECTS.concat([
  'function',
  'string',
  'number',
  'bigint',
  'boolean',
  'symbol',
  'null',
  'undefined',
]);

export const commonSorts = (one: Sorts, other: Sorts): Sorts => one.filter((sort) => other.includes(sort));

const sortOfPrimitive = (primitive: unknown): Sort => (primitive === null ? 'null' : (typeof primitive as Sort)); // it is no object

function sortsOfType(type: ValueType): Sorts {
  if (type === 'object') return OBJECTS;
  if (type === 'plainObject') return KEYED;
  return type === 'nil' ? ['null', 'undefined'] : [type];
}

function declaredSorts(rule: Rule): Sorts {
  const domain = domainOf(rule);
  return domain ? [...domain.types.flatMap(sortsOfType), ...domain.literals.map(sortOfPrimitive)] : ALL;
}

/** What a built-in passes, where no single declared type can say it. */
function sortsOfBuiltIn({ facts }: WordRule): Sorts {
  switch (facts?.name) {
    case 'set':
    case 'map':
    case 'function':
      return [facts.name];
    case 'primitive':
    case 'propertyKey':
    case 'falsy':
      return ALL.filter((sort) => sort !== 'function' && !OBJECTS.includes(sort));
    case 'file':
    case 'blob':
    case 'buffer':
    case 'arrayBuffer':
    case 'typedArray':
    case 'uint8Array':
    case 'maxBytes':
      return ['otherBuiltIn'];
    case 'minLength':
    case 'maxLength':
      return ['string', 'array'];
    case 'arrayLike':
    case 'lengthInRange':
      return ['string', 'array', 'keyedWithLength', 'otherBuiltIn'];
    case 'minSize':
    case 'maxSize':
      return ['set', 'map', ...KEYED];
    default:
      return ALL;
  }
}

function sortsOfInstances({ Class, type }: InstanceRule): Sorts {
  if (type) return sortsOfType(type);
  const prototype: unknown = Class.prototype;
  const instance = Object.create(hasProperties(prototype) ? prototype : null) as object; // declared as any
  // A user's class may take any object for its instance, through `Symbol.hasInstance`.
  if (isKeyedObject(instance)) return [...OBJECTS, 'function'];
  const kind = builtInKind(instance).toLowerCase();
  if (kind === 'function') return [kind];
  const sort = OBJECTS.find((one) => one === kind) ?? 'otherBuiltIn';
  // A subclass may give a Set a `length`.
  return sort !== 'array' && 'length' in instance ? [sort, 'otherBuiltIn'] : [sort];
}

function findSorts(rule: Rule): Sorts {
  switch (rule.kind) {
    case 'word':
      return commonSorts(declaredSorts(rule), sortsOfBuiltIn(rule));
    case 'literals':
    case 'pattern':
    case 'array':
    case 'tuple':
      return declaredSorts(rule);
    case 'instance':
      return sortsOfInstances(rule);
    case 'object':
      return OBJECTS.filter((sort) => sort !== 'array');
    case 'record':
      return sortsOf(rule.item).includes('number') ? KEYED : ['keyed'];
    case 'set':
    case 'map':
      return [rule.kind];
    case 'opaque':
    case 'standard':
    case 'not':
    case 'fallback':
    case 'lazy':
      return ALL;
    case 'all':
      return rule.members.map(sortsOf).reduce(commonSorts, ALL);
    case 'orNil':
    case 'default':
      return [...sortsOf(rule.inner), sortOfPrimitive(rule.kind === 'orNil' ? rule.nil : undefined)];
    case 'any':
    case 'named':
    case 'message':
    case 'refine':
    case 'annotated':
    case 'transform':
      return commonSorts(ALL, childrenOf(rule).delegates.flatMap(sortsOf));
  }
}

/** Every value that passes the rule is of one of these sorts. It builds no lazy rule, and so may be asked at any time. */
export const sortsOf: (rule: Rule) => Sorts = /* @__PURE__ */ fact<Sorts>(ALL, findSorts);
