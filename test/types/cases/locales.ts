import { schema } from 'typekit';
import { byField, de } from 'typekit/locales';
import { expectType } from './expect.js';

const issues = schema({ name: 'string' }).issues({});

export const fields = byField(issues, de);
expectType(fields['name']).is<string[] | undefined>();
byField(issues, (issue) => issue.code);
// @ts-expect-error -- a locale is a function
byField(issues, 'de');
