import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { range } from './inputs.js';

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
function mixedChecks({ strictWords }) {
  const checks = range(500, (index) => {
    const words = [index, Math.floor(index / 7)].map((at) => WORDS[at % WORDS.length]);
    return `export const check${index} = (x: ${INPUTS[Math.floor(index / 10) % INPUTS.length]}) => ${STYLES[index % STYLES.length](...words)};`;
  });
  return `import { arrayOf, is, isInRange, isit, isx, optional, pwn, registry, schema, typeFilter } from 'typekit';
    declare global { interface TypekitPredicates { port: (value: unknown) => value is number } }
    declare global { interface TypekitOptions { strictWords: ${strictWords} } }
    ${checks.join('\n')}`;
}

/** For each of 200 resources: its schema, one with more fields, a union of events, and code that reads them. */
function resourceSchemas({ converts }) {
  const limit = converts ? "withDefault('positive integer', 20)" : "optional('positive integer')";
  const resources = range(200, (index) => {
    const [first, second] = [index, index + 1].map((at) => WORDS[at % 4]);
    return `
      const Draft${index} = schema({
        title${index}: 'non-blank string',
        state: oneOf('open${index}', 'closed${index}'),
        value${index}: '${first}',
        limit${index}: ${limit},
        owner${index}: { login: 'string', seen${index}: nullable('${second}') },
        lines${index}: arrayOf({ text${index}: 'string', pinned: optional('boolean') }),
      });
      const Stored${index} = extend(Draft${index}, { id: 'integer', etag${index}: optional('string') });
      const Event${index} = parser(anyOf(Stored${index}, { state: oneOf('gone${index}'), id: 'integer' }));
      export function describe${index}(input: unknown, draft: Infer<typeof Draft${index}>) {
        const event = Event${index}.parse(input);
        return event.state === 'gone${index}' ? [event.id] : [event.owner${index}.login, draft.lines${index}[0]?.pinned];
      }`;
  });
  return `import { anyOf, arrayOf, extend, nullable, oneOf, optional, schema, withDefault, type Infer } from 'typekit';
    import { parser } from 'typekit/parse';
    ${resources.join('\n')}`;
}

/** Each budget is about 5% above the measured cost. */
export const TYPED_PROGRAMS = [
  { name: '500 mixed checks', source: mixedChecks({ strictWords: false }), budget: 265_000 },
  { name: '500 mixed checks, with strictWords', source: mixedChecks({ strictWords: true }), budget: 281_000 },
  { name: '600 schemas', source: resourceSchemas({ converts: false }), budget: 476_000 },
  { name: '600 schemas, with defaults', source: resourceSchemas({ converts: true }), budget: 626_000 },
];

/** How many types the compiler instantiates to check a program, and the built declarations with it. */
export function countInstantiations(source) {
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
  host.readFile = (path) => (path === file ? source : ts.sys.readFile(path));
  const program = ts.createProgram([file], options, host);
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, host));
  return program.getInstantiationCount();
}
