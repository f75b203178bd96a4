// The API report omits global declarations, so their shape is held here.
import { describe, expect, it } from 'vitest';
import { SUCCESS } from '../support/project.js';
import { COMPILERS, useTypedProject } from './compilers.js';

const project = useTypedProject();
project.copy('cases');

project.write(
  'untouched.ts',
  `import 'typekit/schema';
  import { expectType, some } from './cases/expect.js';

  expectType(some<[keyof TypekitPredicates]>()).is<[never]>();
  expectType(some<[keyof TypekitOptions]>()).is<[never]>();`,
);

// A declaration file with no import adds to the same interface.
project.write('words.d.ts', 'interface TypekitPredicates { port: (value: unknown) => value is number }');
project.write(
  'extended.ts',
  `import isit from 'typekit/isit';
  import { schema } from 'typekit/schema';
  import { expectType, some } from './cases/expect.js';

  declare global {
    interface TypekitPredicates {
      slug: (value: unknown) => value is string;
    }
  }

  expectType(some<keyof TypekitPredicates>()).is<'port' | 'slug'>();
  const server = schema({ port: 'port', name: 'slug' }).assert(some<unknown>());
  expectType(server.port).is<number>();
  expectType(server.name).is<string>();
  const value = some<string | number>();
  if (isit('port', value)) expectType(value).fits<number>();`,
);

describe.each(COMPILERS)('on %s, TypekitPredicates', (compiler) => {
  const compile = (...files) => project.compile(compiler, files, { skipLibCheck: true });

  it('is global, and has no members of its own', async () => {
    expect(await compile('untouched.ts')).toEqual(SUCCESS);
  });

  it('gives schemas and facades the words that a program declares', async () => {
    expect(await compile('words.d.ts', 'extended.ts')).toEqual(SUCCESS);
  });
});
