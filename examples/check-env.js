// Parses a service's settings, and prints every problem at once. The environment overrides the file.
//   node examples/check-env.js examples/sample.env
import { readFileSync } from 'node:fs';
import dotenv from 'dotenv';
import { oneOf, optional, schema, withDefault, word } from 'typekit';
import { parser } from 'typekit/parse';

const port = word('port', (n) => Number.isInteger(n) && n >= 1 && n <= 65535, { type: 'number' });

const Env = parser(
  schema({
    PORT: withDefault(port, 3000),
    DATABASE_URL: URL,
    API_KEY: 'string minLength(16)',
    DEBUG: withDefault('boolean', false),
    LOG_LEVEL: withDefault(oneOf('debug', 'info', 'error'), 'info'),
    SAMPLE_RATE: withDefault('number inRange(0, 1)', 1),
    SALE_ENDS: optional(Date),
  }),
  { from: 'text' },
);

const [file] = process.argv.slice(2);
// With `fatal`, a file that is not UTF-8 is an error, and not a file without settings.
const text = file ? new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(file)) : '';
const variables = dotenv.parse(text);

// dotenv passes over a line such as `set PORT=80`, which would leave PORT at its default.
const isLost = (line) => /^[^#]*=/.test(line) && Object.keys(dotenv.parse(line)).length === 0;
const isInValue = (line) => Object.values(variables).some((value) => value.includes(line.replace(/["'`]\s*$/, '')));
const lost = text.split(/\r\n?|\n/).findIndex((line) => isLost(line) && !isInValue(line));
if (lost >= 0) {
  console.error(`Line ${lost + 1} is not in the form NAME=value`);
  process.exit(1);
}

const result = Env.safeParse({ ...variables, ...process.env });

if (result.success) {
  const { API_KEY, DATABASE_URL, ...settings } = result.value;
  console.log({ ...settings, database: DATABASE_URL.host, keyLength: API_KEY.length });
} else {
  // No message holds a value, so the key stays out of the log.
  for (const { path, message } of result.issues) console.error(`${path.join('.')}: ${message}`);
  process.exitCode = 1;
}
