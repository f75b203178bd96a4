// Runs the whole benchmark. With --write, it renews the figures in docs/performance.md, and the chart.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { replaceSection, table } from '../scripts/markdown.js';
import { drawChart } from './chart.js';
import { measureColdImport } from './cold-import.js';
import { countInstantiations, INSTANTIATION_BUDGET } from './compiler.js';
import { measureGrowth } from './growth.js';
import { compareWithTargets, times } from './targets.js';

/** Each mode has a process of its own, because an engine remembers what it has run. */
async function measureSpeed(mode) {
  const child = fork(new URL('speed.js', import.meta.url), [mode]);
  let results;
  child.on('message', (message) => (results = message));
  await once(child, 'close');
  if (!results) throw new Error(`The ${mode} run failed`);
  return results;
}

const figure = (number) => Number(number.toPrecision(3)).toLocaleString('en');

const fresh = [...(await measureSpeed('fresh')), measureColdImport()];
const ratios = compareWithTargets(fresh, await measureSpeed('busy'));
const growth = measureGrowth();

const verdict = ({ target, lowest }) => (target === undefined ? '' : lowest >= target ? 'met' : '**missed**');
const peersOf = (all) =>
  Object.entries(all)
    .filter(([name]) => name !== 'typekit')
    .map(([name, time]) => `${name} ${figure(time)}`);

const report = [
  `Measured on Node ${process.versions.node}, with ${cpus().length} shared cores (${cpus()[0].model}).`,
  '### Speed relative to the peers',
  table(
    ['work', 'peer', 'fresh', 'busy', 'target', ''],
    ratios.map((row) => [row.label, row.peer, times(row.fresh), times(row.busy), times(row.target), verdict(row)]),
  ),
  '### Nanoseconds per call, in the fresh process',
  table(
    ['case', 'typekit', 'others'],
    fresh.map(({ name, times }) => [name, figure(times.typekit), peersOf(times).join(', ')]),
  ),
  '### Growth',
  'Ten times the data is to take at most twenty times as long.',
  table(
    ['work', '10,000 items, ms', '100,000 items, ms', 'growth'],
    growth.map(({ name, small, large }) => [name, figure(small), figure(large), times(large / small)]),
  ),
  '### Cost to the compiler',
  `500 mixed checks, with \`skipLibCheck\` off, take ${countInstantiations().toLocaleString('en')} type instantiations. The budget is ${figure(INSTANTIATION_BUDGET)}.`,
].join('\n\n');

console.log(`\n${report}`);
if (process.argv.includes('--write')) {
  await replaceSection('docs/performance.md', 'benchmark', report);
  writeFileSync(new URL('../docs/benchmark.svg', import.meta.url), drawChart(ratios.filter((row) => row.isHeadline)));
}
