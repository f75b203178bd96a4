import { arrayOf, deepEqual, is } from 'typekit';
import { createUser, range } from './inputs.js';

const SMALL = 10_000;
const RUNS = 7;

const comparing = (build) => (size) => {
  const [left, right] = [build(size, (index) => index), build(size, (index) => (index * 7919) % size)];
  return () => deepEqual(left, right);
};

const users = arrayOf({ id: 'positive integer', name: 'string', tags: arrayOf('string') });

/** Each makes its data for a size, and gives a function that must return true. */
const WORK = {
  'deepEqual, a list of objects': comparing((size) => range(size, createUser)),
  'deepEqual, nested objects': comparing((size) => range(size, Number).reduce((next) => ({ next }), null)),
  'deepEqual, a shuffled Set of objects': comparing(
    (size, shuffle) => new Set(range(size, (index) => ({ id: shuffle(index) }))),
  ),
  arrayOf: (size) => users.bind(null, range(size, createUser)),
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
  return Object.entries(WORK).map(([name, prepare]) => {
    console.log(`[growth] ${name}`);
    const [small, large] = [SMALL, SMALL * 10].map((size) => bestTime(name, prepare(size)));
    return { name, small, large };
  });
}
