import { isString, schema } from 'typekit';
import { toJsonSchema } from 'typekit/json-schema';
import { expect, it } from 'vitest';
import * as built from '../../dist/node/index.js';

it('writes a check from a second copy of the package, whose built-ins are other functions', () => {
  expect(built.isString).not.toBe(isString);
  expect(toJsonSchema(schema(built.arrayOf('non-empty string')))).toEqual({
    type: 'array',
    items: { type: 'string', minLength: 1 },
  });
});
