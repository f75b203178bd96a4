import { isDeepStrictEqual } from 'node:util';
import { measure } from 'mitata';
import { rounds } from './options.js';

/** Each round also costs mitata a large allocation, so a few long rounds take less time than many short ones. */
const NANOSECONDS_PER_ROUND = 16e6;
const REPEATS = 16;

let loops = 0;

/** Each contender gets a loop of its own, as it would in a program, so that no call site is shared. */
function createLoop(run, inputs) {
  const body = `return () => { /* ${loops++} */ let count = 0; for (let i = 0; i < inputs.length; i++) if (run(inputs[i])) count++; return count; }`;
  return new Function('run', 'inputs', body)(run, inputs);
}

function requireAgreement(name, contenders, inputs) {
  const answersOf = (run) => inputs.map((input) => run(input));
  for (const [contender, run] of Object.entries(contenders)) {
    if (!isDeepStrictEqual(answersOf(run), answersOf(contenders.typekit)))
      throw new Error(`${name}: ${contender} gives other answers`);
  }
}

/** Nanoseconds per call for each contender: the best median of several rounds, in which they take turns. */
export async function race({ name, contenders, inputs, repeats = REPEATS }) {
  requireAgreement(name, contenders, inputs);
  const batch = Array(repeats).fill(inputs).flat(1);
  const entries = Object.entries(contenders).map(([contender, run]) => [contender, createLoop(run, batch)]);
  const times = {};
  for (let round = 0; round < rounds; round++) {
    for (const [contender, loop] of entries) {
      const { p50 } = await measure(loop, {
        min_cpu_time: NANOSECONDS_PER_ROUND,
        min_samples: 3,
        batch_samples: 64,
        gc: false,
      });
      times[contender] = Math.min(times[contender] ?? Infinity, p50 / batch.length);
    }
  }
  return times;
}
