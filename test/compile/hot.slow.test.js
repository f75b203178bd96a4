import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { root, runNode } from '../support/project.js';

/** It counts the attempts to generate code, and keeps their text. */
const run = (program, ...flags) =>
  runNode([
    ...flags,
    '--input-type=module',
    '-e',
    `import { anyOf, arrayOf, oneOf, schema, transform, withDefault } from 'typekit';
    import { setAutoCompile } from 'typekit/compile';
    import { parser } from 'typekit/parse';
    const sources = [];
    globalThis.Function = new Proxy(Function, { construct: (target, args) => sources.push(args.at(-1)) && new target(...args) });
    const repeat = (times, work) => Array.from({ length: times }, work).at(-1);
    ${program}`,
  ]);

const printed = (output) => ({ code: 0, output: `${output}\n` });

describe.each([
  ['a check', "const make = () => schema({ id: 'integer' });"],
  [
    'a parser',
    "const make = () => { const { safeParse } = parser(schema({ id: 'integer' })); return (x) => safeParse(x).success; };",
  ],
])('%s', (_, make) => {
  const twoHot = `${make}
    for (const check of [make(), make()]) repeat(30_000, () => check({ id: 1 }) && !check({ id: '1' }) || process.exit(1));
    console.log(sources.length);`;

  it('generates nothing while it is cold', async () => {
    expect(
      await run(`${make} const check = make(); console.log(repeat(9000, () => check({ id: 1 })), sources.length);`),
    ).toEqual(printed('true 0'));
  });

  it('generates code once when it is hot', async () => {
    expect(await run(twoHot)).toEqual(printed(2));
  });

  it('generates nothing after setAutoCompile(false)', async () => {
    expect(await run(`setAutoCompile(false); ${twoHot}`)).toEqual(printed(0));
  });

  it('goes on in silence where that is forbidden, and the process does not try again', async () => {
    expect(await run(twoHot, '--disallow-code-generation-from-strings')).toEqual(printed(1));
  });
});

it("keeps users' keys and literals out of the source", async () => {
  const program = `
    const Mine = anyOf({ myTag: oneOf('myOne'), myKey: withDefault('string', 'myDefault') }, { myTag: oneOf('myTwo') });
    const { parse } = parser(Mine);
    console.log(repeat(11_000, () => Mine({ myTag: 'myOne' }) && parse({ myTag: 'myOne' }).myKey));
    console.log(sources.length > 1, /my[A-Z]/.test(sources.join()));`;
  expect(await run(program)).toEqual(printed('myDefault\ntrue false'));
});

it('runs a transform and the function for a default once in each parse, on failing input too', async () => {
  const program = `
    let calls = 0;
    const Line = schema({ a: transform('string', () => calls++), b: withDefault('number', () => calls++), c: 'number' });
    const { safeParse } = parser(arrayOf(Line));
    calls = 0;
    console.log(repeat(20_000, () => safeParse([{ a: '', c: 'bad' }, { a: '', c: 1 }])).issues.length, calls);`;
  expect(await run(program)).toEqual(printed('1 80000'));
});

it('keeps nothing of a million short-lived schemas, or of those that got hot', async () => {
  const program = `
    for (let index = 0; index < 1_000_000; index++) {
      const check = schema({ id: oneOf(index) });
      if (!check({ id: index }) || (index % 10 === 0 && !parser(check).safeParse({ id: index }).success)) process.exit(1);
      if (index % 2000 === 0) repeat(10_001, () => check({ id: index }));
    }
    console.log(sources.length);`;
  expect(await run(program, '--max-old-space-size=32')).toEqual(printed(500));
});

it.each([
  ['node', undefined, true],
  ['browser', undefined, false],
  ['neutral', undefined, false],
  ...['browser', 'workerd', 'edge-light', 'react-native'].map((condition) => ['node', [condition], false]),
])('a bundle for %s with the conditions %j has a generator: %s', async (platform, conditions, hasGenerator) => {
  const contents = "export { schema } from 'typekit'; export { parser } from 'typekit/parse';";
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    format: 'esm',
    platform,
    conditions,
    tsconfigRaw: {},
  });
  expect(outputFiles[0].text.includes('new Function')).toBe(hasGenerator);
});
