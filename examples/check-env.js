// Checks a service's environment variables, and prints every problem at once.
//   PORT=8080 DATABASE_URL=postgres://localhost/shop API_KEY=0123456789abcdef node examples/check-env.js
import { allOf, isx, message, oneOf, optional, schema } from 'typekit';

const Environment = schema({
  PORT: message(
    allOf('integerString', (text) => isx.inRange(Number(text), 1, 65535)),
    'expected a port from 1 to 65535',
  ),
  DATABASE_URL: 'urlString',
  API_KEY: allOf('string', isx.curry.lengthInRange(16, 64)),
  LOG_LEVEL: optional(oneOf('debug', 'info', 'error')),
});

const issues = Environment.issues(process.env);
// No message holds a value, so the key stays out of the log.
for (const issue of issues) console.error(issue.message);
if (issues.length === 0) console.log(`Ready to listen on port ${Number(process.env.PORT)}`);
process.exitCode = issues.length === 0 ? 0 : 1;
