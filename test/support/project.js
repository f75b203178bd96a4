import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { installPacked, root } from '../../scripts/install-packed.js';

export { root };

/** A file in one of this project's development dependencies. */
export const tool = (path) => join(root, 'node_modules', path);

/** Runs a program to its end, whatever its exit code. */
export function run(command, args, options = {}) {
  return new Promise((resolve) => {
    execFile(command, args, { cwd: root, maxBuffer: 1e8, timeout: 280_000, ...options }, (error, stdout, stderr) => {
      resolve({ code: error ? error.code : 0, output: stdout + stderr });
    });
  });
}

export const runNode = (args, options) => run(process.execPath, args, options);

/** A user's project, which lasts until the test file ends. */
export function useProject(folder = installPacked()) {
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    write(path, text) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), typeof text === 'string' ? text : JSON.stringify(text));
      return join(folder, path);
    },
    node: (...args) => runNode(args, { cwd: folder }),
  };
}

export const SUCCESS = { code: 0, output: '' };
