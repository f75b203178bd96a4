import { attempt } from './attempt.js';
import { classNameOf } from './prototypes.js';

const MAX_NAME_LENGTH = 100;

export function shorten(text: string): string {
  return text.length > MAX_NAME_LENGTH ? `${text.slice(0, MAX_NAME_LENGTH)}…` : text;
}

/** Whether a key or a class name can stand in a message as it is. */
export function isPlainName(name: string): boolean {
  return name.length <= MAX_NAME_LENGTH && /^[a-z_$][\w$]*$/i.test(name);
}

/** A name from the data, in quotes, short and on one line. JSON itself leaves some line breaks unescaped. */
export function quoteName(name: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(shorten(name)).replace(/[\x7f-\x9f\u2028\u2029]/g, escape);
}

/** A name from the data, in quotes only if it needs escapes or is too long. */
export function safeName(name: string): string {
  const quoted = quoteName(name);
  return quoted.slice(1, -1) === name ? name : quoted;
}

function describeObject(value: object): string {
  const name = classNameOf(value);
  if (name === 'Object') return 'object';
  if (name === 'Array') return 'array';
  if (attempt(() => Array.isArray(value)) === undefined) return 'a revoked Proxy';
  if (Number.isNaN(name === 'Date' && attempt(() => Number(value)))) return 'Invalid Date';
  return name ? safeName(name) : 'object';
}

/** What a value is, for a message. Never the value itself, which may be a secret. */
export function describe(value: unknown): string {
  if (typeof value === 'object') return value ? describeObject(value) : 'null';
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : typeof value;
}

/** The error for an argument of the wrong kind. */
export function badArgument(subject: string, expected: string, argument: unknown): TypeError {
  return new TypeError(`${subject} must be ${expected}, got ${describe(argument)}`);
}

export function requireString(subject: string, argument: unknown): asserts argument is string {
  if (typeof argument !== 'string') throw badArgument(subject, 'a string', argument);
}
