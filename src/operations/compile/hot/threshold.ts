/** Generating code takes about a millisecond, which this many calls earn back. A schema for one request never pays. */
export const CALLS_UNTIL_HOT = 10_000;
