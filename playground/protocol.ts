// What the page and the worker say to each other.

/** What the user has typed. Each example is one. */
export interface Draft {
  readonly word: string;
  /** The name of the word to call in the five styles. If there is none, the last one defined is called. */
  readonly called: string;
  /** The source of that call's arguments: a value, and then any parameters. */
  readonly value: string;
  readonly schema: string;
  /** Which of the two samples is in use. */
  readonly format: 'json' | 'query';
  readonly json: string;
  readonly query: string;
}

/** How the user wants the results shown. */
export interface Settings {
  readonly language: string;
  readonly target: 'draft-2020-12' | 'draft-07' | 'openapi-3.0';
  readonly io: 'input' | 'output';
}

export type Job = Draft & Settings;

/** The four texts that a user edits. */
export type Input = 'word' | 'value' | 'schema' | 'sample';

/** A run reads each input in a step, and makes each of the three results in a step. */
export type Step = Input | 'styles' | 'jsonSchema' | 'parsed';

export interface Problem {
  readonly message: string;
  /** Where it arose, if that is known. The first line is 1. */
  readonly place?: { readonly input: Input; readonly line: number };
}

export interface Words {
  /** The names of the words that the user's code has defined. */
  readonly defined: readonly string[];
  readonly called: string | undefined;
}

export interface StyleAnswer {
  /** The very source that was run. A style that cannot express the call has none. */
  readonly call?: string;
  readonly answer?: string;
  readonly problem?: Problem;
}

export interface ShownIssue {
  readonly path: string;
  /** The issue in the chosen language. */
  readonly sentence: string;
  /** The issue as typekit words it for a programmer. */
  readonly message: string;
  readonly code: string;
}

export type Parsed = { readonly output: string } | { readonly issues: readonly ShownIssue[] };

export interface WrittenSchema {
  readonly text: string;
  /** Why a rule is left out of the text, if one is. */
  readonly omission?: string;
}

/** What a run has found. A result is missing if its step has failed, or a step that it needs. */
export interface Report {
  readonly problems: { [Name in Step]?: Problem };
  words?: Words;
  styles?: readonly StyleAnswer[];
  jsonSchema?: WrittenSchema;
  parsed?: Parsed;
}

/** The worker sends this before each step, so that the page knows which one hangs, and without a step at the end. */
export interface Progress {
  readonly report: Report;
  readonly step?: Step;
}
