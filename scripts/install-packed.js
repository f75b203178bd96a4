import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** A new project without dependencies, in a temporary folder. */
export function createProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'typekit-')));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  return folder;
}

/** Packs the current build into `folder`. It packs a copy, so that `prepare` does not rebuild `dist` under its users. */
function pack(folder) {
  const copy = join(folder, 'copy');
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const path of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(root, path), join(copy, path), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: undefined }));
  const file = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: copy, encoding: 'utf8' });
  rmSync(copy, { recursive: true });
  return join(folder, file.trim());
}

/** A new project with the packed tarball in its folder, and installed. The caller removes it. */
export function installPacked() {
  const folder = createProject();
  execFileSync('npm', ['install', '--silent', '--offline', pack(folder)], { cwd: folder });
  return folder;
}
