import { isThenable } from '../predicates/object/thenable.js';
import { readField, readPath } from '../support/field.js';
import { hasMethod, hasProperties } from '../support/properties.js';
import { DEFAULTS, rejection, type Part } from './behaviour.js';
import { issueLimit, MAX_ISSUES } from './issue-limit.js';
import { toIssue, withPathInFront } from './issues.js';
import type { StandardResult, StandardRule } from './rule.js';

interface StandardProps {
  readonly vendor: string;
  readonly validate: (value: unknown) => object;
}

interface StandardIssue {
  readonly message: string;
}

type Segment = PropertyKey | { readonly key: PropertyKey };

function toPart(issue: StandardIssue, expected: string, value: unknown): Part {
  const segments = (readField(issue, 'path') ?? []) as Iterable<Segment>; // as the standard says
  const path = Array.from(segments, (segment) => (typeof segment === 'object' ? segment.key : segment));
  return { path, rule: rejection('standard', expected, issue.message), value: readPath(value, path) };
}

/** `source` as a rule, if it is a Standard Schema. A check of our own is a rule in its own right, and is none here. */
export function standardRule(source: unknown): StandardRule | undefined {
  const found = hasProperties(source) && readField(source, '~standard');
  if (!hasMethod(found, 'validate')) return undefined;
  const props = found as StandardProps; // as just seen
  if (typeof source === 'function' && props.vendor === 'typekit') return undefined;
  const expected = `a value that passes its ${props.vendor} schema`;

  const validate = (value: unknown): StandardResult => {
    const result = props.validate(value);
    if (isThenable(result)) {
      // The error below is the one to see, so a rejection must not end the process as well.
      result.then(undefined, () => undefined);
      throw new TypeError(`The ${props.vendor} schema returned a promise, and a rule must answer at once`);
    }
    const issues = readField(result, 'issues') as Iterable<StandardIssue> | undefined; // as the standard says
    const parts = issues && Array.from(issues, (issue) => toPart(issue, expected, value));
    return { output: readField(result, 'value'), parts };
  };

  return {
    kind: 'standard',
    ...DEFAULTS,
    schema: source as StandardRule['schema'], // as just seen
    validate,
    test: (value) => !validate(value).parts,
    expected,
    code: 'standard',
    failingParts: (value, _run, limit) => validate(value).parts?.slice(0, limit),
    findIssues: (rule, value) => {
      const parts = validate(value).parts ?? [];
      if (parts.length === 0) parts.push({ path: [], rule, value });
      if (parts.length > MAX_ISSUES) parts.splice(MAX_ISSUES, Infinity, { path: [], rule: issueLimit, value });
      return parts.map((part) => withPathInFront(toIssue(part)));
    },
  };
}
