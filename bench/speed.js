// Times every case, and sends the results to the parent process. `busy` as an argument first fills the process.
import { makeBusy } from './busy.js';
import { race } from './measure.js';

const [mode, only = ''] = process.argv.slice(2);
if (mode === 'busy') makeBusy();
const { cases } = await import('./cases.js');

const results = [];
for (const { group, ...rest } of cases.filter(({ group }) => new RegExp(only).test(group))) {
  const times = await race(rest);
  results.push({ group, name: rest.name, times });
  const figures = Object.entries(times).map(([contender, time]) => `${contender} ${time.toFixed(1)}`);
  console.log(`[${mode}] ${rest.name}: ${figures.join(', ')} ns`);
}
process.send?.(results, () => process.disconnect());
