import { annotate, arrayOf, nullable, schema, transform, word, type AnyCheck } from 'typekit';
import { email } from 'typekit/formats';
import { parser } from 'typekit/parse';
import { mapParts, partsOf, type Parts } from 'typekit/parts';
import { expectType, some } from './expect.js';

const User = schema({ name: transform('string', Number) });

for (const check of [User, email, schema('string'), schema('unknown'), word('one', (n) => n === 1)]) {
  expectType(partsOf(check)).is<Parts>();
}

const parts = partsOf(User);
if (parts.kind === 'arrayOf') expectType(parts.item).is<AnyCheck>();
if (parts.kind === 'object') expectType(parts.rest).is<AnyCheck | undefined>();
if (parts.kind === 'annotate') expectType(parts.annotations.meta?.['widget']).is<unknown>();
// @ts-expect-error Only some kinds have an inner rule.
expectType(parts.inner);
expectType(some<Extract<Parts, { kind: 'optional' }>>().inner).is<AnyCheck>();

function orNull(check: AnyCheck): AnyCheck {
  const mapped = mapParts(check, orNull);
  return partsOf(check).kind === 'optional' ? nullable(mapped) : mapped;
}
expectType(mapParts(User, orNull)).is<AnyCheck<unknown>>();
expectType(parser(orNull(User)).parse({})).is<unknown>();
mapParts(User, (inner) => arrayOf(inner));

// @ts-expect-error An object of rules is no check yet.
partsOf({ name: 'string' });
// @ts-expect-error Nor is a parser.
partsOf(parser(User));
// @ts-expect-error Nor is an expression.
mapParts(User, () => 'string');

interface Widget {
  readonly widget: string;
}
annotate('number', { meta: some<Widget>() });
// @ts-expect-error It is an object.
annotate('number', { meta: 'slider' });
