import { isPropertyKey } from '../predicates/primitive/property-key.js';
import { readField, readPath } from '../support/field.js';
import { hasMethod, hasProperties } from '../support/properties.js';
import { DEFAULTS, rejection, type Part } from './behaviour.js';
import { issueLimit, MAX_ISSUES } from './issue-limit.js';
import { toIssue } from './issues.js';
import { refusePromise } from './promises.js';
import type { ForeignResult, StandardRule } from './rule.js';
import type { Run, StandardOptions } from './run.js';

interface ForeignProps {
  readonly vendor: string;
  readonly validate: (value: unknown, options: StandardOptions | undefined) => object;
}

interface StandardIssue {
  readonly message: string;
}

/** A path ends where it meets a key that is no property key, as in a Set or a Map. */
function pathOf(issue: StandardIssue): PropertyKey[] {
  const path: PropertyKey[] = [];
  // The standard says that it is a list.
  for (const segment of (readField(issue, 'path') ?? []) as Iterable<unknown>) {
    const key = hasProperties(segment) ? readField(segment, 'key') : segment;
    if (!isPropertyKey(key)) break;
    path.push(key);
  }
  return path;
}

function readResult(result: object, value: unknown, expected: string): ForeignResult {
  const issues = readField(result, 'issues') as Iterable<StandardIssue> | undefined; // as the standard says
  const toPart = (issue: StandardIssue): Part => {
    const path = pathOf(issue);
    return { path, rule: rejection('standard', expected, issue.message), value: readPath(value, path) };
  };
  return { output: readField(result, 'value'), parts: issues && Array.from(issues, toPart) };
}

/** A copy of a check or a parser with more keys is meant as an object of rules, but would check the old fields alone. */
function refuseSpread(source: object): void {
  if (Object.keys(source).every((key) => /^(~standard|(safeP|p)arse(Async)?)$/.test(key))) return;
  throw new TypeError('A schema cannot be spread: add fields with extend(schema, fields), or spread fieldsOf(schema)');
}

export function isStandardSchema(source: unknown): source is { readonly '~standard': ForeignProps } {
  return hasProperties(source) && hasMethod(readField(source, '~standard'), 'validate');
}

/** `source` as a rule, if it is a Standard Schema. A check of our own is a rule in its own right, and is none here. */
export function standardRule(source: unknown): StandardRule | undefined {
  if (!isStandardSchema(source)) return undefined;
  const props = source['~standard'];
  if (props.vendor === 'typekit') {
    if (typeof source === 'function') return undefined;
    refuseSpread(source);
  }
  const expected = `a value that passes its ${props.vendor} schema`;

  const start: StandardRule['start'] = (value, run) => props.validate(value, run?.options);
  const finish: StandardRule['finish'] = (result, value) => {
    refusePromise(result, `The ${props.vendor} schema`, ", so it is async or it threw: use a parser's parseAsync");
    return readResult(result, value, expected);
  };
  const partsOf = (value: unknown, run: Run | undefined): Part[] | undefined => finish(start(value, run), value).parts;

  return {
    kind: 'standard',
    ...DEFAULTS,
    schema: source,
    start,
    finish,
    test: (value, run) => !partsOf(value, run),
    expected,
    code: 'standard',
    failingParts: (value, run, limit) => partsOf(value, run)?.slice(0, limit),
    findIssues: (rule, value, run) => {
      const parts = partsOf(value, run) ?? [];
      if (parts.length === 0) parts.push({ path: [], rule, value });
      if (parts.length > MAX_ISSUES) parts.splice(MAX_ISSUES, Infinity, { path: [], rule: issueLimit, value });
      return parts.map((part) => toIssue(part));
    },
  };
}
