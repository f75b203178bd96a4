import type { StyleAnswer } from '../protocol.js';
import { InputError, toProblem } from './problem.js';
import type { Scope } from './scope.js';
import { show } from './show.js';
import { itemsOf } from './syntax.js';

/** The source of a call's arguments. */
export interface Arguments {
  readonly value: string;
  readonly params: readonly string[];
}

/** A parameter that may stand in a string of words, as `9` does in `'atMost(9)'`. */
const LITERAL = /^(-?(\d+(\.\d+)?n?|Infinity)|true|false|null|'[^']*'|"[^"]*")$/;

/** Splits text such as `9, 1, 9`. It is run once, so that a mistake in it is reported once, and not by each style. */
export function readArguments(text: string, scope: Scope): Arguments {
  const array = `[${text}\n]`;
  const values = scope.run(array, 'value');
  const [value, ...params] = itemsOf(array);
  if (value === undefined) throw new InputError(`Type a value, such as 8080 or 'text'.`);
  if (!Array.isArray(values) || values.length !== params.length + 1) {
    throw new InputError('Write the value and then each parameter, with one comma between them.');
  }
  return { value, params };
}

const NOT_IN_TYPE_FILTER = 'typeFilter cannot ask this: its keys are strings, which hold only literal parameters.';

/** Writes the word's call in each style, and runs that very text. */
export function callInEachStyle(word: string, { value, params }: Arguments, scope: Scope): StyleAnswer[] {
  function run(call: string): StyleAnswer {
    try {
      return { call, answer: show(scope.run(call, 'value')) };
    } catch (thrown) {
      return { call, answer: 'throws', problem: toProblem(thrown) };
    }
  }

  const all = [value, ...params].join(', ');
  const fitsInString = params.every((param) => LITERAL.test(param));
  const expression = show(params.length > 0 ? `${word}(${params.join(', ')})` : word);
  const key = params.length > 0 ? expression : word;
  return [
    run(fitsInString ? `isit(${expression}, ${value})` : `isit.${word}(${all})`),
    run(`is(${value}).${word}(${params.join(', ')})`),
    run(`isx.${word}(${all})`),
    run(`pwn.${word}(${all})`),
    fitsInString
      ? run(`typeFilter(${value}, {\n  ${key}: () => true,\n  other: () => false,\n})`)
      : { problem: { message: NOT_IN_TYPE_FILTER } },
  ];
}
