import { allOf, curry, refine, transform, withDefault } from 'typekit';
import { parser } from 'typekit/parse';
import { isInstanceOf } from 'typekit/predicates';
import { expect, it } from 'vitest';

const CONVERTING = { name: transform('string', String) };
const WORDS =
  `file blob url date validDate error regexp promise map set weakMap weakRef formData urlSearchParams htmlElement
  buffer arrayBuffer sharedArrayBuffer dataView typedArray uint8Array uint8ClampedArray bigInt64Array`.split(/\s+/);

it.each([...WORDS, 'file | nil', Map, curry(isInstanceOf, File)])(
  'refuses %s beside an object that converts',
  (kind) => {
    expect(() => parser(allOf(kind, CONVERTING))).toThrow(/cannot build an instance/);
    const Refined = refine({ size: withDefault('integer', 0) }, () => true);
    expect(() => parser(allOf(Refined, kind))).toThrow(/cannot build an instance/);
  },
);

it.each(['object', 'plainObject', 'jsonObject', 'non-file', Object])(
  'takes %s, which a plain object passes',
  (kind) => {
    expect(parser(allOf(kind, CONVERTING)).parse({ name: 'a' })).toEqual({ name: 'a' });
  },
);
