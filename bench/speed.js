// Times the cases for the parent process, which sends the mode. `busy` first fills the process.
import { once } from 'node:events';
import { setAutoCompile } from 'typekit/compile';
import { race } from './measure.js';
import { isWanted } from './options.js';

const [mode] = await once(process, 'message');
if (mode === 'busy') (await import('./busy.js')).makeBusy();
const { cases } = await import('./cases/index.js');

const results = [];
for (const { group, autoCompile = true, ...rest } of cases.filter(isWanted)) {
  setAutoCompile(autoCompile);
  const times = await race(rest);
  results.push({ group, name: rest.name, times });
  const figures = Object.entries(times).map(([contender, time]) => `${contender} ${time.toFixed(1)}`);
  console.log(`[${mode}] ${rest.name}: ${figures.join(', ')} ns`);
}
process.send(results, () => process.disconnect());
