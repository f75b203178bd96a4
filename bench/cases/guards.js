import Ajv from 'ajv';
import { Compile } from 'typebox/compile';
import { compile } from 'typekit/compile';
import * as v from 'valibot';
import { z } from 'zod';
import { COMPILED } from './case.js';

/** The quickest yes or no of each library, from its own version of one schema. */
export function createGuards({ typekit, zod, valibot, arktype, typebox, jsonSchema = typebox }) {
  const compiledZod = z.compile(zod, { strict: true });
  const compiledTypeBox = Compile(typebox);
  return {
    typekit,
    [COMPILED]: compile(typekit, { strict: true }),
    zod: (x) => z.validate(zod, x),
    'compiled zod': (x) => z.validate(compiledZod, x),
    valibot: (x) => v.is(valibot, x),
    arktype: (x) => arktype.allows(x),
    TypeBox: (x) => compiledTypeBox.Check(x),
    Ajv: new Ajv({ discriminator: true }).compile(jsonSchema),
  };
}
