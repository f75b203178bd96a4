import { schema, type Infer } from 'typekit';
import * as formats from 'typekit/formats';
import { isEmail, isUuid } from 'typekit/formats';
import { createSchemas, createWords } from 'typekit/kit';
import { expectType } from './expect.js';

declare const id: string | number;
declare const value: unknown;

if (isEmail(value)) value.toLowerCase();

// A string that fails one format is still a string, and may pass another.
if (!isUuid(id)) {
  expectType(id).mayBe<string | number>();
  if (isEmail(id)) id.toLowerCase();
}

export const User = schema({ id: isUuid, email: isEmail });
expectType(User.assert(value)).is<{ id: string; email: string }>();
export const user: Infer<typeof User> = { id: '', email: '' };

expectType(createSchemas(createWords({ isEmail })).schema('email').assert(value)).is<string>();
expectType(
  createSchemas(createWords({ ...formats }))
    .schema('email | uuid')
    .assert(value),
).is<string>();
