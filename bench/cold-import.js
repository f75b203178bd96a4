import { execFileSync } from 'node:child_process';

const PACKAGES = ['typekit', 'isit', 'valibot', '@sindresorhus/is', 'zod'];
const ROUNDS = 15;

/** Milliseconds for the first `import` in a new process: the best of several rounds. */
export function measureColdImport() {
  console.log('[cold import]');
  const times = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of PACKAGES) {
      const program = `const start = performance.now(); await import('${name}'); process.stdout.write(String(performance.now() - start));`;
      const time = Number(
        execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: new URL('.', import.meta.url) }),
      );
      times[name] = Math.min(times[name] ?? Infinity, time);
    }
  }
  return { group: 'cold', name: 'cold import, in ms', times };
}
