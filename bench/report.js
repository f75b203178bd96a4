// Turns the figures into Markdown: the measurements for the manual, and the scorecard for the terminal.
import { cpus } from 'node:os';
import { table } from '../scripts/markdown.js';
import { COMPILED, YARDSTICKS } from './cases/case.js';
import { MAX_GROWTH } from './targets.js';

/** A smaller lead than this is within the noise. */
const CLEAR_LEAD = 1.1;

const OURS = ['typekit', COMPILED];

export const times = (ratio) => (ratio === undefined ? '' : `${Number(ratio.toPrecision(2))}×`);
const figure = (number) => (number === undefined ? '' : Number(number.toPrecision(3)).toLocaleString('en'));
const list = (items) => new Intl.ListFormat('en-GB').format(items);

function section(title, introduction, header, rows) {
  return rows.length > 0 ? [`### ${title}`, introduction, table(header, rows)] : [];
}

/** The libraries that are clearly quicker than `subject` in either run of one case, the quickest first. */
function peersAhead(runs, subject) {
  return Object.keys(runs[0].times)
    .filter((peer) => !OURS.includes(peer) && !YARDSTICKS.includes(peer))
    .map((peer) => ({ peer, lead: Math.max(...runs.map((run) => run.times[subject] / run.times[peer])) }))
    .filter(({ lead }) => lead >= CLEAR_LEAD)
    .sort((one, other) => other.lead - one.lead);
}

function sayWhoLeads(peers) {
  return list(peers.map(({ peer, lead }, index) => `${peer}${index === 0 ? ' is' : ''} ${times(lead)} as fast`));
}

function whereBehind(fresh, busy) {
  const sentences = fresh.flatMap((result) => {
    const runs = [result, ...busy.filter(({ name }) => name === result.name)];
    const peers = peersAhead(runs, 'typekit');
    return peers.length > 0 ? [`- **${result.name}.** ${sayWhoLeads(peers)}.`] : [];
  });
  const introduction = 'These are all the cases in which another library leads by a tenth or more, in either process.';
  const body = sentences.length > 0 ? [introduction, sentences.join('\n')] : ['No peer leads by a tenth or more.'];
  return fresh.length > 0 ? ['### Where a peer is ahead', ...body] : [];
}

function timesRow({ name, times: all }) {
  const others = Object.entries(all).filter(([contender]) => !OURS.includes(contender));
  const quickestFirst = others.sort(([, one], [, other]) => one - other);
  const peers = quickestFirst.map(([contender, time]) => `${contender} ${figure(time)}`);
  return [name, ...OURS.map((subject) => figure(all[subject])), peers.join(', ')];
}

export function describeMeasurements({ fresh, busy, ratios, growth, instantiations }) {
  return [
    `Measured on Node ${process.versions.node}, with ${cpus().length} cores (${cpus()[0].model}).`,
    ...section(
      'Speed relative to the peers',
      'Above 1×, typekit is the faster.',
      ['work', 'peer', 'fresh', 'busy'],
      ratios.map((row) => [row.label, row.peer, times(row.fresh), times(row.busy)]),
    ),
    ...whereBehind(fresh, busy),
    ...section(
      'Times',
      'These are from the fresh process, in nanoseconds per call unless the case says otherwise.',
      ['case', 'typekit', 'compiled', 'others'],
      fresh.map(timesRow),
    ),
    ...section(
      'Growth',
      'Where time grows in step with the data, ten times the items take about ten times as long.',
      ['work', '10,000 items, ms', '100,000 items, ms', 'growth'],
      growth.map(({ name, small, large }) => [name, figure(small), figure(large), times(large / small)]),
    ),
    ...section(
      'Cost to TypeScript',
      'The mixed checks use every call style. The schemas are objects, their extensions and unions, with parsers. `skipLibCheck` is off.',
      ['program', 'type instantiations'],
      instantiations.map(({ name, count }) => [name, count.toLocaleString('en')]),
    ),
  ].join('\n\n');
}

export function describeScorecard({ ratios, growth, instantiations }) {
  const row = (work, reached, target, isMet) => [work, reached, target, isMet ? 'met' : 'MISSED'];
  const rows = [
    ...ratios
      .filter(({ target }) => target !== undefined)
      .map(({ label, peer, lowest, target }) =>
        row(`${label} vs ${peer}`, times(lowest), `at least ${times(target)}`, lowest >= target),
      ),
    ...growth.map(({ name, small, large }) =>
      row(`growth of ${name}`, times(large / small), `at most ${times(MAX_GROWTH)}`, large / small <= MAX_GROWTH),
    ),
    ...instantiations.map(({ name, count, budget }) =>
      row(`instantiations of ${name}`, figure(count), `at most ${figure(budget)}`, count <= budget),
    ),
  ];
  const introduction = 'A ratio is the lower of the fresh and the busy one.';
  return section('Scorecard', introduction, ['work', 'reached', 'target', 'result'], rows).join('\n\n');
}
