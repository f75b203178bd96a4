import { inspect } from 'node-inspect-extracted';

/** About as many characters as fit across a panel. */
export const LINE_WIDTH = 50;

const MOST_CHARACTERS = 20_000;

/** Shortens a text that is so long that drawing it would stall the page. */
export function clip(text: string): string {
  const excess = text.length - MOST_CHARACTERS;
  return excess > 0 ? `${text.slice(0, MOST_CHARACTERS)}\n… and ${excess} more characters` : text;
}

/** Writes any value as Node's console would. JSON would lose a bigint, a Date, a Map, a cycle and `undefined`. */
export function show(value: unknown): string {
  return clip(inspect(value, { depth: 20, breakLength: LINE_WIDTH }));
}
