import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** This environment has no `NODE_ENV`, which vitest sets, and which would change what Vite builds. */
export const USERS_ENV = { ...process.env, NODE_ENV: undefined };

/** Vitest's global setup for the playground. The test files share one build, as Vite allows a project only one at a time. */
export function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'typekit-playground-'));
  execFileSync('npm', ['run', 'playground:build', '--', '--outDir', folder], { env: USERS_ENV });
  project.provide('playgroundFolder', folder);
  return () => rmSync(folder, { recursive: true });
}
