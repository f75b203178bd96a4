// What a CommonJS file makes fits the types that an ES module imports.
import { arrayOf, createKit, type Brand, type Check } from 'typekit';
import { createIsit } from 'typekit/kit';
import { parser } from 'typekit/parse';
import { expectType } from '../cases/expect.js';
import { integers, isText, Port, tiny, User, words } from './library.cjs';

export const checks: [Check<{ id: number }>, Check<number>] = [User, tiny];
export const counts: (number & Brand<'integer'>)[] = integers;
expectType(parser(arrayOf(Port)).parse(0)).is<number[]>();

export function bothBranches(a: string | number) {
  if (createKit({ text: isText }).isx.text(a)) expectType(a).is<string>();
  else expectType(a).is<number>();
  // @ts-expect-error -- not among the words
  createIsit(words)('odd', a);
}
