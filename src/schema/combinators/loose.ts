import { badArgument, quoteName } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { isRecord } from '../../support/properties.js';
import type { Spelt } from '../../registry/types/spelling.js';
import type { Rule, TupleRule } from '../../rules/rule.js';
import { createCombinator } from '../combinator.js';
import { derive } from '../derived/derive.js';
import { ANYTHING } from '../nodes/anything.js';
import { looseObjectRule } from '../nodes/loose-object.js';
import { recordRule } from '../nodes/record.js';
import { tupleRule } from '../nodes/tuple.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
import type { Loosened } from '../types/loose.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { FieldsSource, RuleSource } from '../types/source.js';

export interface LooseCombinator<Users = TypekitPredicates> {
  /**
   * An object of rules whose other keys a parser keeps, or a tuple that may have more items. Those must pass `rest`, and
   * the keys must pass `keys`.
   *
   * @example
   * loose({ id: 'integer' }, 'string')({ id: 1, note: 2 }); // false
   * loose(tupleOf('string'), 'number')(['sum', 1, 2]); // true
   */
  <
    const R extends FieldsSource,
    const Rest extends RuleSource | undefined = 'unknown',
    const Keys extends RuleSource = string,
  >(
    fields: Spelt<R, Users>,
    rest?: Spelt<Rest, Users>,
    options?: { readonly keys?: Spelt<Keys, Users> | undefined },
  ): CheckFrom<
    R | NonNullable<Rest>,
    Users,
    Loosened<RuleInput<R, Users>, RuleInput<Rest extends undefined ? 'unknown' : Rest, Users>>,
    Loosened<RuleOutput<R, Users>, RuleOutput<Rest extends undefined ? 'unknown' : Rest, Users>>
  >;
}

function readKeysOption(options: unknown): unknown {
  if (!isRecord(options)) throw badArgument('The options', 'an object', options);
  const stray = Object.keys(options).find((key) => key !== 'keys');
  if (stray !== undefined) throw new TypeError(`Unknown option ${quoteName(stray)}: there is only "keys"`);
  return readField(options, 'keys');
}

export function createLoose<Users>(toRule: ToRule): LooseCombinator<Users> {
  return createCombinator((source: unknown, restSource?: unknown, options?: unknown) => {
    const keys = readKeysOption(options ?? {});
    const item = restSource === undefined ? ANYTHING : toRule(restSource, 1);
    const rest = recordRule(keys === undefined ? ANYTHING : toRule(keys, 'keys'), item);
    const changeTuple = ({ items }: TupleRule): Rule => {
      if (keys !== undefined) throw new TypeError('loose takes "keys" only with an object: a tuple has none');
      return tupleRule(items, item);
    };
    return derive(toRule(source), {
      name: 'loose',
      keeps: ['refine', 'annotated'],
      change: ({ fields }) => looseObjectRule(fields, rest),
      changeTuple,
    });
  });
}
