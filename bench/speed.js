// Times the cases for the parent process, which sends the mode. `busy` first fills the process.
import { once } from 'node:events';
import { setAutoCompile } from 'typekit/compile';
import { race, raceParts } from './measure.js';
import { isWanted } from './options.js';

const [mode] = await once(process, 'message');
if (mode === 'busy') (await import('./busy.js')).makeBusy();
const { cases } = await import('./cases/index.js');

const results = [];
for (const wanted of cases.filter(isWanted)) {
  const { group, name, parts, autoCompile = true } = wanted;
  setAutoCompile(autoCompile);
  for (const result of parts ? await raceParts(wanted) : [{ group, name, times: await race(wanted) }]) {
    results.push(result);
    const figures = Object.entries(result.times).map(([contender, time]) => `${contender} ${time.toFixed(1)}`);
    console.log(`[${mode}] ${result.name}${result.part ? ` (${result.part})` : ''}: ${figures.join(', ')} ns`);
  }
}
process.send(results, () => process.disconnect());
