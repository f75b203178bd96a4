import { expectType, some } from './expect.js';

// @ts-expect-error -- the types differ
expectType(some<string | number>()).is<string>();
// @ts-expect-error -- never fits nothing
expectType(some<never>()).fits<string>();
// @ts-expect-error -- any fits nothing
expectType(some<any>()).fits<string>();
// @ts-expect-error -- a number is no string
expectType(some<string | number>()).fits<string>();
// @ts-expect-error -- no number is left
expectType(some<string>()).mayBe<string | number>();
