import { isError } from '../object/error.js';

/**
 * Engines differ in the class of this error, and in its words. The stack is still nearly full here, so this uses no
 * RegExp: V8 ends the process if it runs out of stack while it compiles one.
 */
export function isStackOverflow(error: unknown): boolean {
  return isError(error) && (error.message.includes('call stack') || error.message.includes('too much recursion'));
}
