// Builds `dist`, unless it is exactly what the last build made from today's files. So every script can ask for a build.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const INPUTS = ['src', 'scripts', 'rollup.config.mjs', 'tsconfig.json', 'package.json', 'package-lock.json'];
const LAST_BUILD = '.cache/build.sha256';

function filesIn(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesIn).sort()) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

const inputs = fingerprint(INPUTS);
const describeBuild = () => `${inputs} ${fingerprint(['dist'])}\n`;

if (!existsSync(LAST_BUILD) || readFileSync(LAST_BUILD, 'utf8') !== describeBuild()) {
  rmSync('dist', { recursive: true, force: true });
  execFileSync(process.execPath, ['node_modules/rollup/dist/bin/rollup', '--config', '--silent'], { stdio: 'inherit' });
  mkdirSync('.cache', { recursive: true });
  writeFileSync(LAST_BUILD, describeBuild());
}
