// Data with awkward keys, and the form keys that a page would send for it. It imports nothing of the package.
import fc from 'fast-check';

const FIELDS = ['a', 'port', 'x.y'];
export const DOTTED_KEYS = ['k', 'example.com', 'ann@b.co.uk', '1.5', '7', '.env', 'end.', 'a..b', 'a b', '__proto__'];
const PAIRED = ['k[0]', '[k]', 'k[]', 'k[j].i', '[::1]:80'];

/** An open bracket in one key and a closed one in the next would look like a pair, so no set has both. */
export const BRACKETED_KEYS = [PAIRED, ['k[', 'k', 'a.b'], ['k]', ...PAIRED]];

/** The shape of some data, which is an object or a record at the top. */
export function shapes() {
  const node = (type, parts = {}) => fc.record({ type: fc.constant(type), ...parts }, { noNullPrototype: true });
  const leaf = fc.oneof(node('string'), node('integer'));
  const keyed = (inner) => [
    node('object', {
      fields: fc.uniqueArray(fc.tuple(fc.constantFrom(...FIELDS), inner, fc.boolean()), {
        selector: ([key]) => key,
        minLength: 1,
      }),
    }),
    node('record', { item: inner }),
  ];
  const below = (depth) => {
    if (depth === 0) return leaf;
    const inner = below(depth - 1);
    return fc.oneof(leaf, ...keyed(inner), node('array', { item: inner }));
  };
  return fc.oneof(...keyed(below(3)));
}

/** Data of a shape, with no empty container, which a form could not send. Its records have some of these `keys`. */
export function dataFor(shape, keys, random) {
  const some = (make) => Array.from({ length: 1 + (random() % 2) }, make);
  const inside = (inner) => dataFor(inner, keys, random);
  if (shape.type === 'object') return Object.fromEntries(shape.fields.map(([key, field]) => [key, inside(field)]));
  if (shape.type === 'record')
    return Object.fromEntries(some(() => [keys[random() % keys.length], inside(shape.item)]));
  if (shape.type === 'array') return some(() => inside(shape.item));
  return shape.type === 'integer' ? random() % 100 : `text ${random() % 100}`;
}

/** Lists the entries of a form for the data. `hasDots` writes `owner.name` for a field, where a record's key stays in brackets. */
export function entriesOf(shape, data, hasDots, prefix) {
  if (typeof data !== 'object') return [[prefix, String(data)]];
  return Object.entries(data).flatMap(([key, piece]) => {
    const step = hasDots && shape.type === 'object' && !key.includes('.') ? `.${key}` : `[${key}]`;
    const inner = shape.item ?? shape.fields.find(([name]) => name === key)[1];
    return entriesOf(inner, piece, hasDots, prefix === undefined ? key : prefix + step);
  });
}
