// Runs the benchmark: node bench/run.js [pattern] [--rounds=N] [--write]
// A pattern picks cases by their group or name. --write renews the figures in docs/performance.md, and the chart.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { replaceSection } from '../scripts/markdown.js';
import { drawChart } from './chart.js';
import { measureColdImports } from './cold-import.js';
import { countInstantiations, TYPED_PROGRAMS } from './compiler.js';
import { measureGrowth } from './growth.js';
import { isWanted, shouldWrite } from './options.js';
import { describeMeasurements, describeScorecard } from './report.js';
import { compareWithPeers } from './targets.js';

/** Each mode has a process of its own, because an engine remembers what it has run. */
async function measureSpeed(mode) {
  const child = fork(new URL('speed.js', import.meta.url), process.argv.slice(2));
  let results;
  child.on('message', (message) => (results = message));
  child.send(mode);
  await once(child, 'close');
  if (!results) throw new Error(`The ${mode} run failed`);
  return results;
}

function measureInstantiations() {
  return TYPED_PROGRAMS.filter(({ name }) => isWanted({ group: 'types', name })).map(({ name, source, budget }) => ({
    name,
    count: countInstantiations(source),
    budget,
  }));
}

const fresh = [...(await measureSpeed('fresh')), ...measureColdImports()];
const busy = await measureSpeed('busy');
const ratios = compareWithPeers(fresh, busy);
const figures = { fresh, busy, ratios, growth: measureGrowth(), instantiations: measureInstantiations() };
if (Object.values(figures).flat().length === 0) throw new Error('No case matches the pattern');

const measurements = describeMeasurements(figures);
console.log(`\n${measurements}\n\n${describeScorecard(figures)}`);
if (shouldWrite) {
  await replaceSection('docs/performance.md', 'benchmark', measurements);
  writeFileSync(new URL('../docs/benchmark.svg', import.meta.url), drawChart(ratios.filter((row) => row.isInChart)));
}
