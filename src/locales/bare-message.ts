import { prefixPath } from '../rules/path.js';
import type { Issue } from '../rules/types/issue.js';

type Worded = Pick<Issue, 'message'> & Partial<Pick<Issue, 'path' | 'bareMessage'>>;

/** Beside its field, a message needs no path in front. Those of `check.issues` and of a `CheckError` have one. */
export function withoutPath({ message, bareMessage, path = [] }: Worded): string {
  const prefix = prefixPath(path, '');
  return message !== bareMessage && message.startsWith(prefix) ? message.slice(prefix.length) : message;
}
