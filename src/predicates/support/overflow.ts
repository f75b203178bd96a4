import { isError } from '../object/error.js';

/** Engines differ in the class of this error, and in its words. */
export function isStackOverflow(error: unknown): boolean {
  return isError(error) && /call stack|too much recursion/.test(error.message);
}
