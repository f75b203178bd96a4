import { classNameOf } from './prototypes.js';

/** What a value is, for a message. Never the value itself, which may be a secret. */
export function describe(value: unknown): string {
  if (value === null) return 'null';
  if (value !== value) return 'NaN';
  if (typeof value !== 'object') return typeof value;
  const name = classNameOf(value) || 'Object';
  return name === 'Object' || name === 'Array' ? name.toLowerCase() : name;
}

/** The error for an argument of the wrong kind. */
export function badArgument(subject: string, expected: string, argument: unknown): TypeError {
  return new TypeError(`${subject} must be ${expected}, got ${describe(argument)}`);
}

export function requireString(subject: string, argument: unknown): asserts argument is string {
  if (typeof argument !== 'string') throw badArgument(subject, 'a string', argument);
}
