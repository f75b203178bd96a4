// How another operation knows a parser, without bringing any parsing code along.
import { attempt } from '../../support/attempt.js';
import { defineHidden } from '../../support/hidden.js';
import { isRecord } from '../../support/properties.js';
import type { Rule } from '../../rules/rule.js';
import type { StepCompiler } from './plans.js';

/** A second copy of the package knows this key too. Its number must change whenever the nodes or the settings do. */
const PARSER = /* @__PURE__ */ Symbol.for('typekit.parser.3');

/** What a parser does with a key that no field names. */
export type UnknownKeys = 'drop' | 'keep' | 'refuse';

/** What a parser was made from, with every option filled in. */
export interface ParserSettings {
  readonly rule: Rule;
  readonly from: 'text' | 'form' | undefined;
  /** Gives the value that a form's parser reads for a missing key, such as `false` for a box. */
  readonly standInFor?: ((rule: Rule) => unknown) | undefined;
  readonly unknownKeys: UnknownKeys;
}

export interface CarriedSettings extends ParserSettings {
  /** The same parser again, with generated steps. */
  readonly compiledBy: (compiler: StepCompiler) => object;
}

export function carrySettings<Parser extends object>(parser: Parser, settings: CarriedSettings): Parser {
  defineHidden(parser, PARSER, settings);
  return parser;
}

/** The rule and the options behind a parser, or `undefined` for anything else. */
export function settingsOf(source: unknown): CarriedSettings | undefined {
  if (!isRecord(source)) return undefined;
  const descriptor = attempt(() => Object.getOwnPropertyDescriptor(source, PARSER));
  return descriptor?.value as CarriedSettings | undefined; // `carrySettings` put it there
}
