import { formatLiteral } from '../rules/format.js';

/** `user.tags[2]`. Other keys are quoted, so no key can break the line. */
export function formatPath(path: readonly PropertyKey[]): string {
  return path
    .map((key, index) =>
      typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key) ? (index ? '.' : '') + key : `[${formatLiteral(key)}]`,
    )
    .join('');
}

export function prefixPath(path: readonly PropertyKey[], text: string): string {
  return path.length ? `${formatPath(path)}: ${text}` : text;
}
