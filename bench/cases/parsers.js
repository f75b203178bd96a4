import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import * as v from 'valibot';
import { z } from 'zod';
import { COMPILED } from './case.js';

/** The parser of each library, from its own version of one schema. */
export function createParsers({ typekit, zod, valibot }) {
  const [plain, compiled] = [parser(typekit), compile(parser(typekit), { strict: true })];
  const compiledZod = z.compile(zod, { strict: true });
  return {
    typekit: (x) => plain.parse(x),
    [COMPILED]: (x) => compiled.parse(x),
    zod: (x) => zod.parse(x),
    'compiled zod': (x) => compiledZod.parse(x),
    valibot: (x) => v.parse(valibot, x),
  };
}
