import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { SUCCESS, useProject } from '../support/project.js';

const project = useProject();

it("takes a second copy's checks, validators and errors for its own", async () => {
  const copy = 'library/node_modules/typekit';
  cpSync(join(project.folder, 'node_modules/typekit'), join(project.folder, copy), { recursive: true });
  project.write('library/index.js', `export * from 'typekit';`);
  const main = project.write(
    'main.js',
    `
    import assert from 'node:assert';
    import * as ours from 'typekit';
    import * as theirs from './library/index.js';
    assert.notStrictEqual(ours.schema, theirs.schema);

    const unreadable = { get id() { throw new Error(); } };
    const outcomes = (inner) => {
      const User = inner.schema({ id: 'integer', tags: inner.optional(inner.arrayOf('string')) });
      const Chain = inner.lazy(() => inner.optional({ next: Chain }));
      const cycle = {};
      cycle.next = cycle;
      const Card = inner.schema({ kind: inner.oneOf('card'), pan: 'string', cvc: 'string' });
      return [
        ours.schema({ user: User }).issues({ user: { tags: [1] } }),
        ours.arrayOf(User).issues([unreadable]),
        ours.schema({ user: inner.isx.schema({ id: 'number' }) }).issues({ user: {} }),
        ours.isx.match({ user: {} }, { user: inner.isx.schema({ id: 'number' }) }).errors,
        ours.not(Chain).issues(cycle),
        ours.anyOf(Card, { kind: ours.oneOf('cash') }).issues({ kind: 'card' }),
        ours.pick(User, 'id').issues({ tags: 1 }),
        ours.createKit({ user: User }).schema({ a: 'user' }).issues({ a: {} }),
        ours.schema({ a: inner.isit.integer, b: inner.pwn.not.nil }).issues({}),
      ];
    };
    assert.deepStrictEqual(outcomes(theirs), outcomes(ours));
    assert.deepStrictEqual(outcomes(theirs).map((list) => list.length), [2, 1, 1, 1, 1, 2, 1, 1, 2]);

    assert.throws(() => theirs.isx.assert.string(1), ours.CheckError);
    class FormError extends ours.CheckError {}
    const others = [new TypeError(), null, { name: 'CheckError', issues: [] }];
    assert.ok(others.every((other) => !(other instanceof ours.CheckError)));
    assert.ok(new FormError([]) instanceof FormError && !(new theirs.CheckError([]) instanceof FormError));`,
  );
  expect(await project.node(main)).toEqual(SUCCESS);
});
