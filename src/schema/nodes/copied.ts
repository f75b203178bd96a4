// A transform's function may change what a parser gives it, as `sort` does. So a check must not give it the caller's own.
import { isArray } from '../../predicates/collection/array.js';
import { isMap } from '../../predicates/collection/map.js';
import { isSet } from '../../predicates/collection/set.js';
import { isPlainObject } from '../../predicates/object/plain-object.js';
import { getOrAdd } from '../../support/get-or-add.js';
import { hasProperties, type Properties } from '../../support/properties.js';
import { writeField } from '../../support/write-field.js';
import { childrenOf } from '../../rules/children.js';
import { fact } from '../../rules/facts.js';
import { rulesOfValue } from '../../rules/of-value.js';
import type { Rule } from '../../rules/rule.js';
import { itemRuleAt } from './tuple.js';

/** The place of a key of a Map. */
const AS_KEY: unique symbol = /* @__PURE__ */ Symbol();

function ruleOfPiece(container: Rule, key: unknown): Rule | undefined {
  switch (container.kind) {
    case 'object':
      return container.fields.find((field) => field.key === key)?.rule ?? container.rest?.item;
    case 'array':
    case 'tuple':
      return typeof key === 'number' ? itemRuleAt(container, key) : undefined;
    case 'record':
    case 'set':
      return container.item;
    case 'map':
      return key === AS_KEY ? container.key : container.item;
    default:
      return undefined;
  }
}

const containersOf = /* @__PURE__ */ fact<readonly Rule[]>([], (rule) =>
  rulesOfValue(rule).filter((inner) => childrenOf(inner).pieces),
);

/** A container that is still empty, and the function that fills it. */
interface Copy {
  readonly container: object;
  readonly fill: (copyPiece: (piece: unknown, key: unknown) => unknown) => void;
}

/** An instance of a class has no copy. */
function startCopy(source: object): Copy | undefined {
  if (isArray(source)) {
    const array: unknown[] = [];
    return { container: array, fill: (copy) => source.forEach((item, index) => (array[index] = copy(item, index))) };
  }
  if (isSet(source)) {
    const set = new Set();
    return { container: set, fill: (copy) => source.forEach((item) => set.add(copy(item, item))) };
  }
  if (isMap(source)) {
    const map = new Map();
    return {
      container: map,
      fill: (copy) => source.forEach((item, key) => map.set(copy(key, AS_KEY), copy(item, key))),
    };
  }
  if (!isPlainObject(source)) return undefined;
  const object: Properties = { ...source };
  return {
    container: object,
    fill: (copy) => Object.keys(object).forEach((key) => writeField(object, key, copy(object[key], key))),
  };
}

/** Gives `value` with a copy of each container that `rule` describes. It has its own queue, as the data may be deep. */
export function copied(rule: Rule, value: unknown): unknown {
  if (!hasProperties(value)) return value;
  const copies = new Map<object, object>();
  const unfilled: [Copy, readonly Rule[]][] = [];
  const copyUnder = (rules: readonly Rule[], piece: object): object => {
    const containers = [...new Set(rules.flatMap(containersOf))];
    if (containers.length === 0) return piece;
    return getOrAdd(copies, piece, () => {
      const copy = startCopy(piece);
      if (copy) unfilled.push([copy, containers]);
      return copy?.container ?? piece;
    });
  };
  const whole = copyUnder([rule], value);
  for (const [{ fill }, containers] of unfilled) {
    const rulesAt = (key: unknown): Rule[] => containers.flatMap((container) => ruleOfPiece(container, key) ?? []);
    fill((piece, key) => (hasProperties(piece) ? copyUnder(rulesAt(key), piece) : piece));
  }
  return whole;
}
