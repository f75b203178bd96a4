import type { AnyCheck, Issue } from 'typekit';
import * as locales from 'typekit/locales';
import { parser, type Parser } from 'typekit/parse';
import type { Draft, Parsed } from '../protocol.js';
import { InputError } from './problem.js';
import type { Scope } from './scope.js';
import { clip, show } from './show.js';
import { lastDeclaredName } from './syntax.js';

const isCheck = (value: unknown): value is AnyCheck<unknown> => typeof value === 'function' && '~standard' in value;
const isParser = (value: unknown): value is Parser<unknown> => 'safeParseAsync' in Object(value);

/** Runs the code of the schema's editor. If it ends with a check, that gets the parser which suits the sample. */
export function buildParser({ schema, format }: Draft, scope: Scope): Parser<unknown> {
  const name = lastDeclaredName(schema);
  const result = scope.run(name ? `${schema}\n;${name}` : schema, 'schema');
  if (isParser(result)) return result;
  if (isCheck(result)) return parser(result, { from: format === 'query' ? 'text' : undefined });
  throw new InputError(`End the code with a schema or a parser, such as schema({ name: 'string' }).`);
}

/** Writes a path as JavaScript would reach it: `lines[0].sku`, or `headers['x-id']`. */
function writePath(path: Issue['path']): string {
  const isName = (key: unknown): key is string =>
    typeof key === 'string' && /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key);
  return path.map((key, index) => (isName(key) ? `${index > 0 ? '.' : ''}${key}` : `[${show(key)}]`)).join('');
}

export async function parseSample(sampleParser: Parser<unknown>, input: unknown, language: string): Promise<Parsed> {
  const result = await sampleParser.safeParseAsync(input);
  if (result.success) return { output: show(result.value) };
  const locale = Reflect.get(locales, language) as locales.Locale; // The page offers only the codes of locales.
  return {
    issues: result.issues.map((issue) => ({
      path: clip(writePath(issue.path)),
      sentence: clip(locale(issue)),
      message: clip(issue.message),
      code: issue.code,
    })),
  };
}
