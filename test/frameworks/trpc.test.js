import { describe, expect, it } from 'vitest';
import { caller10, caller11 } from './trpc.ts';

const refusal = (message) => ({ code: 'BAD_REQUEST', message });

describe.each([
  { version: 10, caller: caller10 },
  { version: 11, caller: caller11 },
])('tRPC $version', ({ caller }) => {
  it.each([
    ['wrappedCheck', { id: 1 }],
    ['standard', { id: 1 }],
    ['parser', { id: 1, size: 20 }],
  ])('takes an object with parse: %s', async (procedure, output) => {
    expect(await caller[procedure]({ id: 1 })).toEqual(output);
    await expect(caller[procedure]({ id: '1' })).rejects.toMatchObject(refusal('id: expected integer, got string'));
  });

  it("runs the handler with a bare predicate's verdict for its input, until that is wrapped", async () => {
    expect([await caller.predicate(1), await caller.predicate('1')]).toEqual([true, false]);
    expect(await caller.wrappedPredicate(1)).toBe(1);
    await expect(caller.wrappedPredicate('1')).rejects.toMatchObject(refusal('expected integer, got string'));
  });
});

it('tRPC 10 does the same with a check, which tRPC 11 knows', async () => {
  expect([await caller10.check({ id: 1 }), await caller10.check({ id: '1' })]).toEqual([true, false]);
  await expect(caller11.check({ id: '1' })).rejects.toMatchObject(refusal('id: expected integer, got string'));
});

it('tRPC 11 takes a bare predicate once it is a check', async () => {
  expect(await caller11.predicateAsCheck(1)).toBe(1);
  await expect(caller11.predicateAsCheck('1')).rejects.toMatchObject(refusal('expected integer, got string'));
});
