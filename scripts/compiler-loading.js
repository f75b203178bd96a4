import { posix } from 'node:path';

const SWITCH = 'chunks/operations/compile/hot';

/** Most programs never get hot, so the compiler is loaded where it is first used. */
function requireOnUse(code) {
  const [statement, name, call] = /const (\w+) = (require\('[./]+compile\.cjs'\));\n/.exec(code);
  return code.replace(statement, '').replaceAll(`${name}.`, `${call}.`);
}

/** `main` is for resolvers that know no `#` paths. They get no compiler. */
function requireIfResolvable(code, fileName) {
  const off = `./${posix.relative(posix.dirname(fileName), `${SWITCH}/off.cjs`)}`;
  const either = `(() => { try { return require('#compiler'); } catch { return require('${off}'); } })()`;
  return code.replace("require('#compiler')", either);
}

/** A Rollup plugin for the CommonJS build. */
export const compilerLoading = {
  name: 'compiler-loading',
  renderChunk: (code, { fileName }) =>
    fileName === `${SWITCH}/on.cjs` ? requireOnUse(code) : requireIfResolvable(code, fileName),
};
