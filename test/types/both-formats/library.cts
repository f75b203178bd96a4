import { define, isInteger, schema, withDefault, type ExactGuard } from 'typekit';
import { createWords } from 'typekit/kit';

export const User = schema({ id: 'integer' });
export const Port = withDefault('integer', 80);
export const isText = ((value) => typeof value === 'string') as ExactGuard<string>;
export const words = createWords({ isInteger });
export const integers = [1, 'a'].filter(isInteger);
export const tiny = define('tiny', (value): value is number => value === 0);
