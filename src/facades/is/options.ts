import { readField } from '../../support/field.js';
import { hasProperties } from '../../support/properties.js';
import type { IsOptions } from './types.js';

/** The options as a program may pass them. `list.filter(is.string)` passes an index in their place. */
export type Options = IsOptions | null | undefined;

/** Whether the program itself has set an option, and not a polluted `Object.prototype`. */
function isGiven(options: Options, name: keyof IsOptions): boolean {
  if (!(name in Object.prototype)) return options?.[name] !== undefined;
  return hasProperties(options) && readField(options, name) !== undefined;
}

export function isOn(options: Options, name: 'string' | 'strict'): boolean {
  return !!options?.[name] && isGiven(options, name);
}

/** For an option that is on by default. Any falsy value but `undefined` turns it off. */
export function isOff(options: Options, name: 'string' | 'empty'): boolean {
  return !options?.[name] && isGiven(options, name);
}

export function isOwnMode(options: Options): boolean {
  return options?.mode === 'own' && isGiven(options, 'mode');
}
