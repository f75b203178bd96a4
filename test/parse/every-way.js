import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';

const linesOf = (issues) => issues.map(({ path, message }) => `${path.join('.')}: ${message}`);

/** The output of a result, or else its issues as lines. */
export const plainResult = ({ success, value, issues }) => (success ? value : { problems: linesOf(issues) });

/** The ways to run a parser, which must all agree. Each gives a promise of the plain result. */
export const WAYS = [
  ['plain', async (check, input, options) => plainResult(await parser(check, options).safeParseAsync(input))],
  [
    'compiled',
    async (check, input, options) => plainResult(await compile(parser(check, options)).safeParseAsync(input)),
  ],
];
