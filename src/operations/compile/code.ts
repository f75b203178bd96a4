// The only place that turns text into a function. That text is made of this folder's own template strings and of
// numbered names: whatever else a template mentions reaches the function as a constant.
import { getOrAdd } from '../../support/get-or-add.js';
import type { Test } from '../../rules/behaviour.js';

type Piece = string | { readonly constant: unknown };

/** A piece of JavaScript. */
export class Code {
  constructor(
    readonly pieces: readonly Piece[],
    /** Whether it calls a test that may leave a value undecided. Where none does, plain boolean logic is enough. */
    readonly mayBeUndecided: boolean,
  ) {}
}

export function anyUndecided(list: readonly Code[]): boolean {
  return list.some((code) => code.mayBeUndecided);
}

/** A template of JavaScript. Other code that it holds becomes part of it, and any other value becomes a constant. */
export function js(texts: TemplateStringsArray, ...values: unknown[]): Code {
  const list = values.map((value) => (value instanceof Code ? value : new Code([{ constant: value }], false)));
  const pieces = texts.flatMap((text, index) => [text, ...(list.at(index)?.pieces ?? [])]);
  return new Code(pieces, anyUndecided(list));
}

export function join(list: readonly Code[], separator: Code = js`;`): Code {
  const pieces = list.flatMap((code, index) => (index === 0 ? code.pieces : [...separator.pieces, ...code.pieces]));
  return new Code(pieces, anyUndecided(list));
}

/** An engine shares what it learns among functions of one text, which would slow every schema of the same shape. */
let serialNumber = 0;

/** An engine keeps one copy of each key, and so compares keys by address. A tag that was built by `+` is none yet. */
function intern(constant: unknown): unknown {
  return typeof constant === 'string' ? Object.keys({ [constant]: true })[0] : constant;
}

/** The function that `code` spells. It throws where the platform forbids that. */
export function generate(code: Code): Test {
  const names = new Map<unknown, string>();
  const nameOf = (constant: unknown): string => getOrAdd(names, constant, () => `constant${names.size}`);
  const text = code.pieces.map((piece) => (typeof piece === 'string' ? piece : nameOf(piece.constant))).join('');
  const create = new Function(...names.values(), `'use strict'; return ${text}; // ${serialNumber++}`);
  return Reflect.apply(create, undefined, [...names.keys()].map(intern)) as Test; // every caller spells a test
}
