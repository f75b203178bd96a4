import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { range } from './inputs.js';

/** About 5% above the measured cost. A third of that is checking the package's own declarations. */
export const INSTANTIATION_BUDGET = 320_000;

const WORDS = ['string', 'integer', 'array', 'date', 'nil', 'plainObject', 'boolean', 'map', 'odd', 'port', 'function'];
const INPUTS = [
  'unknown',
  'string | number',
  'readonly string[] | Date | null',
  '{ id: number } | boolean | undefined',
];

const STYLES = [
  (a, b) => `isit('non-empty ${a} | ${b}', x) ? x : 0`,
  (a) => `isit('${a}')(x) ? x : 0`,
  (a) => `pwn.${a}(x) ? x : 0`,
  (a) => `isx.not.${a}(x) ? x : 0`,
  (a) => `{ isx.assert.${a}(x); return x; }`,
  (a) => `is(x).${a}()`,
  (a, b) => `typeFilter(x, { '${a} | ${b}': (v) => [v], other: () => 0 })`,
  (a, b) => `schema({ id: '${a}', list: arrayOf(optional('${b}')) }).assert(x)`,
  (a, b) => `registry.compile('${a} | non-${b} object')(x) ? x : 0`,
  () => `isInRange(x, 1, 9) ? x : 0`,
];

/** Ten call styles, with the words and the input types varied. */
function createSource({ strictWords }) {
  const checks = range(500, (index) => {
    const words = [index, Math.floor(index / 7)].map((at) => WORDS[at % WORDS.length]);
    return `export const check${index} = (x: ${INPUTS[Math.floor(index / 10) % INPUTS.length]}) => ${STYLES[index % STYLES.length](...words)};`;
  });
  return `import { arrayOf, is, isInRange, isit, isx, optional, pwn, registry, schema, typeFilter } from 'typekit';
    declare global { interface TypekitPredicates { port: (value: unknown) => value is number } }
    declare global { interface TypekitOptions { strictWords: ${strictWords} } }
    ${checks.join('\n')}`;
}

/** How many types the compiler instantiates for a file of 500 mixed checks, against the built declarations. */
export function countInstantiations({ strictWords = false } = {}) {
  const file = fileURLToPath(new URL('checks.ts', import.meta.url));
  const options = {
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
    strict: true,
    noEmit: true,
    skipDefaultLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === file ? createSource({ strictWords }) : ts.sys.readFile(path));
  const program = ts.createProgram([file], options, host);
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, host));
  return program.getInstantiationCount();
}
