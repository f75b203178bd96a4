import { anyOf, arrayOf, deepEqual, is, lazy, oneOf } from 'typekit';
import { compile } from 'typekit/compile';
import { createUser, range } from './inputs.js';
import { isWanted } from './options.js';

const SMALL = 10_000;
const RUNS = 7;

const comparing = (build) => (size) => {
  const [left, right] = [build(size, (index) => index), build(size, (index) => (index * 7919) % size)];
  return () => deepEqual(left, right);
};

const users = arrayOf({ id: 'positive integer', name: 'string', tags: arrayOf('string') });

/** The alternatives differ only after their recursive fields, so a naive check would test each subtree twice. */
function expressionOf(sum, product) {
  const operand = lazy(() => Expression);
  const operands = { left: operand, right: operand };
  const Expression = anyOf('number', { ...operands, ...sum }, { ...operands, ...product });
  return Expression;
}

const tagged = expressionOf({ op: oneOf('+') }, { op: oneOf('*') });
const untagged = expressionOf({ terms: 'integer' }, { factors: 'integer' });
const compiled = compile(untagged, { strict: true });

/** A balanced tree of products with `size` leaves. */
function createProduct(size, lastLeaf = 1) {
  if (size === 1) return lastLeaf;
  const half = Math.floor(size / 2);
  return { left: createProduct(half), right: createProduct(size - half, lastLeaf), op: '*', factors: 2 };
}

/** Each makes its data for a size, and gives a function that must return true. */
const WORK = {
  'deepEqual, a list of objects': comparing((size) => range(size, createUser)),
  'deepEqual, nested objects': comparing((size) => range(size, Number).reduce((next) => ({ next }), null)),
  'deepEqual, a shuffled Set of objects': comparing(
    (size, shuffle) => new Set(range(size, (index) => ({ id: shuffle(index) }))),
  ),
  arrayOf: (size) => users.bind(null, range(size, createUser)),
  'a recursive union with a tag': (size) => tagged.bind(null, createProduct(size)),
  'a recursive union without a tag': (size) => untagged.bind(null, createProduct(size)),
  'a recursive union without a tag, compiled': (size) => compiled.bind(null, createProduct(size)),
  'a recursive union without a tag, the issues of a bad leaf': (size) => {
    const product = createProduct(size, 'bad');
    return () => untagged.issues(product).length === 1;
  },
  'JSON5, a list of objects': (size) => is.type.bind(null, `[${"{ id: 1, name: 'a' },".repeat(size)}]`, 'array'),
  'JSON5, nested brackets': (size) => is.type.bind(null, '['.repeat(size) + ']'.repeat(size), 'array'),
};

function bestTime(name, run) {
  const times = range(RUNS, () => {
    const start = performance.now();
    if (run() !== true) throw new Error(`${name} gives the wrong answer`);
    return performance.now() - start;
  });
  return Math.min(...times);
}

/** Milliseconds for 10,000 items and for ten times as many. */
export function measureGrowth() {
  const wanted = Object.entries(WORK).filter(([name]) => isWanted({ group: 'growth', name }));
  return wanted.map(([name, prepare]) => {
    console.log(`[growth] ${name}`);
    const [small, large] = [SMALL, SMALL * 10].map((size) => bestTime(name, prepare(size)));
    return { name, small, large };
  });
}
