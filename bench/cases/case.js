import { mixedValues } from '../inputs.js';

/** Contenders that are there for scale, and are no other library. */
export const YARDSTICKS = ['by hand', 'the static form', 'the curried form'];

export const COMPILED = 'compiled typekit';

/** One piece of work. Each of the `contenders` is a function of an input, and a target is about a `group` of cases. */
export const createCase = (group, name, contenders, inputs = mixedValues) => ({ group, name, contenders, inputs });
