import { expect, it } from 'vitest';
import { runNode } from '../support/project.js';

const PROGRAM = `
  import { schema } from 'typekit';
  import { compile } from 'typekit/compile';
  const check = schema({ id: 'integer' });
  const quick = compile(check);
  console.log(quick === check, quick({ id: 1 }), quick({ id: '1' }));
  try { compile(check, { strict: true }); } catch (error) { console.log(error.name); }
`;

it.each([
  ['--disallow-code-generation-from-strings', 'true true false\nEvalError\n'],
  ['--frozen-intrinsics', 'false true false\n'],
])('works under %s', async (flag, output) => {
  expect(await runNode([flag, '--no-warnings', '--input-type=module', '-e', PROGRAM])).toEqual({ code: 0, output });
});

// Code that is not yet optimised takes the most stack, so each runs in a new process.
it.each(['check', 'compile(check)'])('has room on the call stack for 1,000 levels of a union, in %s', async (guard) => {
  const program = `
    import { anyOf, arrayOf, exact, lazy, oneOf, optional } from 'typekit';
    import { compile } from 'typekit/compile';
    const check = anyOf({ tag: oneOf('leaf') }, exact({ tag: oneOf('fork'), parts: optional(arrayOf(lazy(() => check))) }));
    let value = { tag: 'leaf' };
    for (let level = 0; level < 1000; level++) value = { tag: 'fork', parts: [value] };
    console.log(${guard}(value));
  `;
  expect(await runNode(['--input-type=module', '-e', program])).toEqual({ code: 0, output: 'true\n' });
});
