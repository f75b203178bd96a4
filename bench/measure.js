import { isDeepStrictEqual } from 'node:util';
import { measure } from 'mitata';
import { rounds } from './options.js';

/** Each round also costs mitata a large allocation, so a few long rounds take less time than many short ones. */
const NANOSECONDS_PER_ROUND = 16e6;
const REPEATS = 16;
/** In a few rounds, a contender may not get as far as its optimised code by itself. */
const CALLS_TO_WARM_UP = 30_000;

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
export async function race({ name, contenders, inputs, repeats = REPEATS }, { roundCount = rounds, warmUp = 0 } = {}) {
  requireAgreement(name, contenders, inputs);
  const batch = Array(repeats).fill(inputs).flat(1);
  const entries = Object.entries(contenders).map(([contender, run]) => [contender, createLoop(run, batch)]);
  for (const [, loop] of entries) for (let done = 0; done < warmUp; done += batch.length) loop();
  const times = {};
  for (let round = 0; round < roundCount; round++) {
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

export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

/** Races the many `parts` of one case, each in a fifth of the rounds. It gives their mean, and typekit's worst against zod. */
export async function raceParts({ group, name, parts }) {
  const results = [];
  for (const part of parts)
    results.push({
      name: part.name,
      times: await race(part, { roundCount: Math.ceil(rounds / 5), warmUp: CALLS_TO_WARM_UP }),
    });
  const meanOf = (contender) => [contender, geometricMean(results.map(({ times }) => times[contender]))];
  const [worst] = results.toSorted(
    (one, other) => one.times.zod / one.times.typekit - other.times.zod / other.times.typekit,
  );
  return [
    { group, name: `${name}, their geometric mean`, times: Object.fromEntries(Object.keys(worst.times).map(meanOf)) },
    { group: `${group} at worst`, name: `${name}, the worst against zod`, part: worst.name, times: worst.times },
  ];
}
