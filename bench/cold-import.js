import { execFileSync } from 'node:child_process';
import { isWanted, rounds } from './options.js';

const IMPORTS = [
  { group: 'import root', path: 'typekit', peers: ['isit', '@sindresorhus/is'] },
  { group: 'import schema', path: 'typekit/schema', peers: ['valibot', 'zod'] },
].map((row) => ({ ...row, name: `cold import of ${row.path}, in ms` }));

function timeImport(path) {
  const program = `const start = performance.now(); await import('${path}'); process.stdout.write(String(performance.now() - start));`;
  const options = { cwd: new URL('.', import.meta.url) };
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', program], options));
}

/** Milliseconds for the first `import` in a new process: the best of the rounds. */
export function measureColdImports() {
  return IMPORTS.filter(isWanted).map(({ group, name, path, peers }) => {
    console.log(`[fresh] ${name}`);
    const times = {};
    for (let round = 0; round < rounds; round++) {
      for (const contender of ['typekit', ...peers]) {
        const time = timeImport(contender === 'typekit' ? path : contender);
        times[contender] = Math.min(times[contender] ?? Infinity, time);
      }
    }
    return { group, name, times };
  });
}
