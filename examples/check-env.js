// Parses a service's environment variables, and prints every problem at once.
//   node --env-file=examples/sample.env examples/check-env.js
import { define, isInteger, oneOf, optional, schema, withDefault } from 'typekit';
import { parser } from 'typekit/parse';
import { tidyEnv } from './tidy-env.js';

define('port', (value) => isInteger(value) && value >= 1 && value <= 65535);

const variables = {
  PORT: withDefault('port', 3000),
  DATABASE_URL: URL,
  API_KEY: 'string minLength(16)',
  DEBUG: withDefault('boolean', false),
  LOG_LEVEL: withDefault(oneOf('debug', 'info', 'error'), 'info'),
  SAMPLE_RATE: withDefault('number inRange(0, 1)', 1),
  SALE_ENDS: optional(Date),
};
const Env = parser(schema(variables), { from: 'text' });

const { env, problems } = tidyEnv(process.env, Object.keys(variables));
const result = Env.safeParse(env);
// No message holds a value, so the key stays out of the log.
for (const { path, message } of result.issues ?? []) problems.push(`${path.join('.')}: ${message}`);

if (problems.length > 0) {
  console.error(problems.join('\n'));
  process.exitCode = 1;
} else {
  const { API_KEY, DATABASE_URL, ...settings } = result.value;
  console.log({ ...settings, database: DATABASE_URL.host, keyLength: API_KEY.length });
}
