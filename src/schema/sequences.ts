import { UNREADABLE } from '../predicates/support/field.js';
import type { Part, Rule } from '../rules/rule.js';
import type { Compile } from './compile.js';
import { accepts } from './failures.js';
import { codeOf, passesByCode } from './quick-test.js';

/** -1 for anything but an array whose length can be read. */
function lengthOf(value: unknown): number {
  try {
    return Array.isArray(value) ? value.length : -1;
  } catch {
    return -1;
  }
}

function readItem(array: unknown, index: number): unknown {
  try {
    return (array as unknown[])[index]; // it has a length
  } catch {
    return UNREADABLE;
  }
}

export function arrayRule(compile: Compile, source: unknown): Rule {
  const item = compile(source);
  const code = codeOf(item.test);
  function* partsOf(value: unknown, length: number): Iterable<Part> {
    for (let index = 0; index < length; index++) yield [index, item, readItem(value, index)];
  }
  return {
    expected: 'array',
    test: (value) => {
      const length = lengthOf(value);
      for (let index = 0; index < length; index++) {
        const element = readItem(value, index);
        if (!passesByCode(code, element) && !accepts(item, element)) return false;
      }
      return length !== -1;
    },
    parts: (value) => (lengthOf(value) === -1 ? undefined : partsOf(value, lengthOf(value))),
  };
}

export function tupleRule(compile: Compile, ...sources: unknown[]): Rule {
  const items = sources.map((source, index) => compile(source, index));
  return {
    expected: `array of length ${items.length}`,
    test: (value) =>
      lengthOf(value) === items.length && items.every((item, index) => accepts(item, readItem(value, index))),
    parts: (value) =>
      lengthOf(value) === items.length ? items.map((item, index) => [index, item, readItem(value, index)]) : undefined,
  };
}
