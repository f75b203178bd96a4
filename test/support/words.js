/** The words that take parameters after the value, with parameters that they accept. */
export const PARAMETERS = {
  inRange: [0, 1],
  atLeast: [1],
  atMost: [1],
  greaterThan: [0],
  lessThan: [1],
  multipleOf: [0.5],
  minLength: [1],
  maxLength: [1],
  lengthInRange: [0, 1],
  minSize: [1],
  maxSize: [1],
  maxBytes: [1],
  matches: [/o/g],
  startsWith: ['w'],
  endsWith: ['d'],
  instanceOf: [Error],
  directInstanceOf: [Error],
  enumCase: [{ One: 1, 1: 'One' }],
  hasKey: ['a'],
  hasKeys: [['a']],
  equal: [1],
  deepEqual: [{ a: 1 }],
  in: [[1, 'word']],
  eq: [[1]],
  oftype: ['number'],
  representation: ['[object Null]'],
  substring: ['a word'],
  prefix: ['words'],
  suffix: ['a word'],
  propertyDefined: ['a'],
  conforms: [{ a: Boolean }],
  inArray: [[1]],
  sameType: [{}],
};

/** Every word in a facade's generated tables. */
export function wordsOf(facade) {
  return Object.keys(facade.not);
}

export function oneValueWords(registry) {
  return registry.names().filter((word) => !Object.hasOwn(PARAMETERS, word));
}
