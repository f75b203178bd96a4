// What a language states. None of it comes from `Intl`, which Hermes has only in part, and whose text varies by platform.
import type { PlainTopic } from './topics.js';

export type BoundWord = 'atLeast' | 'atMost' | 'greaterThan' | 'lessThan';

/** A day in UTC. January is month 1. */
export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** What stands before a unit of bytes. */
export type UnitPrefix = '' | 'k' | 'M' | 'G' | 'T';

/** How a language writes the values in a sentence. */
export interface Notation {
  readonly decimalMark: '.' | ',';
  readonly quote: (text: string) => string;
  /** These stand in a list of choices for `true`, `false` and `''`. */
  readonly yes: string;
  readonly no: string;
  readonly blank: string;
  /** Lists choices, as in "a, b, or c". There is at least one before the last. */
  readonly or: (others: readonly string[], last: string) => string;
  readonly date: (day: Day) => string;
  /** Joins a date and a time such as `09:30 UTC`. */
  readonly dateTime: (date: string, time: string) => string;
  /** Gives an amount of bytes its unit, as in "1.5 MB". */
  readonly bytes: (amount: string, prefix: UnitPrefix) => string;
}

/** The sentences about a number of things of one kind, each with the right plural. */
export interface Counts {
  readonly atLeast: (count: number) => string;
  readonly atMost: (count: number) => string;
  readonly exactly: (count: number) => string;
  readonly between: (min: number, max: number) => string;
}

type WithOneValue = BoundWord | 'multipleOf' | 'maxBytes' | 'startsWith' | 'endsWith' | 'oneOf' | 'format';

export interface Language extends Record<PlainTopic, string>, Record<WithOneValue, (value: string) => string> {
  readonly notation: Notation;
  readonly inRange: (min: string, max: string) => string;
  readonly dates: Record<BoundWord, (date: string) => string>;
  readonly characters: Counts;
  readonly items: Counts;
}
