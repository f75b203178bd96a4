// What `partial` and `deepPartial` share.
import type { ObjectRule, Rule } from '../../rules/rule.js';
import { recordRule } from '../nodes/record.js';
import { derive, withFields } from './derive.js';
import { partialUnion, type TagKeys } from './partial-union.js';
import { toOptional, withoutDefault } from './to-optional.js';

type ChangeField = (rule: Rule) => Rule;

/** An object whose fields are changed and made optional, but for its `tags`. No field keeps its default. */
export function partialObject(object: ObjectRule, tags: TagKeys, change: ChangeField): ObjectRule {
  const fields = object.fields.map(({ key, rule }) => ({
    key,
    rule: tags.includes(key) ? withoutDefault(rule) : toOptional(change(rule)),
  }));
  const rest = object.rest && recordRule(object.rest.key, change(object.rest.item));
  return withFields({ isExact: object.isExact, rest }, fields);
}

function refuseUntagged(name: string): never {
  throw new TypeError(
    `${name} needs a tag that tells the union's alternatives apart, or data that is wrong for one would pass as another. Give each a field such as kind: oneOf('a'), or write one object with all the fields`,
  );
}

/** The same for the schema of an object, or of a union of objects. `name` is the combinator's. */
export function partialSchema(name: string, base: Rule, change: ChangeField): Rule {
  // What is no object is refused now, although a union may wait for first use.
  derive(base, { name, keeps: [], change: (object) => object });
  const makePartial = (rule: Rule, tags: TagKeys): Rule =>
    derive(rule, {
      name,
      keeps: [],
      change: (object) => partialObject(object, tags, change),
      changeUnion: (union) =>
        partialUnion(
          union,
          (member, own) => makePartial(member, [...tags, ...own]),
          () => refuseUntagged(name),
        ),
    });
  return makePartial(base, []);
}
