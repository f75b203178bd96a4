import { schema } from 'typekit';
import { parser } from 'typekit/parse';

/** The output, or else the lines of the error. */
export function outcome(check, input, options) {
  try {
    return parser(check, options).parse(input);
  } catch (error) {
    if (error.name !== 'CheckError') throw error;
    return { problems: error.message.split('\n') };
  }
}

export const problems = (...lines) => ({ problems: lines });

export const TEXT = { from: 'text' };

/** For a generated schema, which may be one of those that have no one right meaning. */
export function parserUnlessRefused(check, options) {
  try {
    const built = parser(check, options);
    // A refusal behind `lazy` is thrown by the first parse, whatever its input.
    built.safeParse(Symbol('any input'));
    return built;
  } catch (error) {
    if (!/allOf.*write |would pass any text unread/i.test(error.message)) throw error;
    return undefined;
  }
}

export const FORM = { from: 'form' };

/** The input is a query string, or the value as it is. */
export const form = (rule, input, options) =>
  outcome(schema(rule), typeof input === 'string' ? new URLSearchParams(input) : input, { ...FORM, ...options });

export const pathsOf = ({ problems }) => problems?.map((line) => line.split(':')[0]);
