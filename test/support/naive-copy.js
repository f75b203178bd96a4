// What a check gives the function of a transform, done the slow and obvious way. It shares no code with the package.
import { converts, isPlain, rulesIn, SUBSTITUTE, UNKNOWN } from './schema-descriptions.js';

const CONTAINERS = ['object', 'record', 'array', 'tuple', 'set', 'map'];
const REPLACERS = ['transform', 'decode', 'fallback'];

/** Makes the function that copies a value which has passed all of some rules. The other arguments are the evaluator's. */
export function createCopier(root, { passes, piecesOf, withoutMissingEnd }) {
  const rulesOfValue = (rule) => rulesIn(rule, root, ({ type }) => type === 'not' || CONTAINERS.includes(type));
  const isReplaced = (rule) => rulesOfValue(rule).some(({ type }) => REPLACERS.includes(type));
  const names = (rule, key) =>
    rulesOfValue(rule).some(({ type, fields }) => type === 'record' || fields?.some(([known]) => known === key));

  function open(rule, value) {
    if (rule.type === 'self') return open(root, value);
    if (rule.type === 'all') return rule.members.flatMap((member) => open(member, value));
    if (rule.type === 'not' || (rule.type === 'optional' && value === undefined)) return [];
    if (['nullable', 'withDefault'].includes(rule.type) && value === null) return [];
    if (rule.type === 'withDefault' && value === undefined) return [rule];
    return rule.inner && !REPLACERS.includes(rule.type) ? open(rule.inner, value) : [rule];
  }

  function copyByUnion(union, rules, value) {
    const [first, ...later] = union.members.filter((member) => passes(member, value));
    const output = copy(
      rules.map((rule) => (rule === union ? first : rule)),
      value,
    );
    if (output === value || !isPlain(output) || isReplaced(first)) return output;
    const isSent = ([key, field]) => Object.hasOwn(value, key) && (value[key] !== undefined || field === undefined);
    const added = later
      .filter((member) => !isReplaced(member) && copy([member], value) !== value)
      .flatMap((member) => Object.entries(copy([member], value)).filter(([key]) => names(member, key)));
    return { ...Object.fromEntries(added.filter(isSent).reverse()), ...output };
  }

  function copyContainer(rules, value) {
    const ofAll = (name) => rules.flatMap((rule) => rule[name] ?? []);
    if (rules.some(({ type }) => type === 'map'))
      return new Map([...value].map(([key, item]) => [copy(ofAll('key'), key), copy(ofAll('item'), item)]));
    if (rules.some(({ type }) => type === 'set')) return new Set([...value].map((item) => copy(ofAll('item'), item)));
    if (!Array.isArray(value) && !isPlain(value) && !rules.some((rule) => converts(rule, root))) return value;
    const pieces = rules.flatMap((rule) => piecesOf(rule, value)).filter(([, inner]) => !inner.isKey);
    const entries = [...new Map(pieces.map(([key, , piece]) => [key, piece]))].map(([key, piece]) => {
      const inner = pieces.filter(([other]) => other === key).map(([, rule]) => rule);
      return [key, copy(inner, piece)];
    });
    if (!Array.isArray(value))
      return Object.fromEntries(entries.filter(([key, field]) => field !== undefined || Object.hasOwn(value, key)));
    return withoutMissingEnd(
      entries.map(([, item]) => item),
      value.length,
    );
  }

  function copy(given, value) {
    const rules = [...new Set(given.flatMap((rule) => open(rule, value)))];
    const find = (...types) => rules.find(({ type }) => types.includes(type));
    if (find('withDefault')) return null;
    const replacer = find(...REPLACERS);
    if (replacer && !passes(replacer.inner, value)) return SUBSTITUTE;
    if (replacer) return copy([replacer.output ?? UNKNOWN], copy([replacer.inner], value));
    if (find('any')) return copyByUnion(find('any'), rules, value);
    const containers = rules.filter(({ type }) => CONTAINERS.includes(type));
    return containers.length > 0 ? copyContainer(containers, value) : value;
  }

  return copy;
}
