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
