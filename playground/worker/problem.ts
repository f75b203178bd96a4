import type { Problem } from '../protocol.js';
import { clip, show } from './show.js';

/** A mistake in what was typed, whose message is ready for the page. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly place?: Problem['place'],
  ) {
    super(message);
  }
}

/** Finds the innermost line of the user's own code in a stack trace. */
function placeOf({ stack }: Error): Problem['place'] {
  const [, input, line] = /\b(word|schema)\.input:(\d+)/.exec(stack ?? '') ?? [];
  return input === 'word' || input === 'schema' ? { input, line: Number(line) } : undefined;
}

/** Describes whatever was thrown, which need not be an Error. */
export function toProblem(thrown: unknown): Problem {
  if (thrown instanceof InputError) return { message: thrown.message, place: thrown.place };
  if (thrown instanceof Error) return { message: clip(`${thrown.name}: ${thrown.message}`), place: placeOf(thrown) };
  return { message: `The code threw ${show(thrown)}` };
}
