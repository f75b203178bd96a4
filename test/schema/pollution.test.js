import { readdirSync, readFileSync } from 'node:fs';
import * as t from 'typekit';
import { expect, it } from 'vitest';

/** Every name that the engine reads from an object, so that a new optional field is tried as well. */
const NAMES = ['rules', 'registry', 'schema'].flatMap((layer) => {
  const folder = new URL(`../../src/${layer}/`, import.meta.url);
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.flatMap((file) => readFileSync(new URL(file, folder), 'utf8').match(/(?<=\.|')~?[a-z]\w*/g) ?? []);
});

const Foreign = {
  '~standard': {
    version: 1,
    vendor: 'some',
    validate: (value) => (value ? { value } : { issues: [{ message: 'no' }] }),
  },
};

function outcomes() {
  const kit = t.createKit({ foreign: Foreign });
  kit.define('seven', (value) => value === 7, {});
  const Tree = kit.anyOf(
    kit.exact({ kind: kit.oneOf('leaf'), n: 'seven atMost(9) | nil', foreign: 'foreign' }),
    kit.refine({ kind: kit.oneOf('fork'), kids: kit.arrayOf(kit.lazy(() => Tree)) }, () => true, {}),
    kit.tupleOf(
      kit.recordOf('integer', kit.not('jsonValue')),
      kit.message(/a/, () => undefined),
    ),
  );
  const Derived = kit.required(kit.partial({ a: kit.annotate(kit.withDefault('odd', 1), {}) }));
  const values = [
    { kind: 'leaf', foreign: 1 },
    { kind: 'fork', kids: [{ kind: 'leaf', n: 8, x: 1 }, {}] },
    [{ 1: 1 }, 'b'],
    5,
  ];
  return JSON.stringify([
    values.map((value) => [Tree['~standard'].validate(value), Derived.issues(value)]),
    kit.registry.get('inRange').issues(0, 1, 9),
    kit.isx.match({ a: { b: 1 } }, { a: { b: 'number' }, c: 'string' }, {}),
  ]);
}

function whilePolluted(names, descriptor, action) {
  for (const name of names) Object.defineProperty(Object.prototype, name, { __proto__: null, ...descriptor });
  try {
    return action();
  } finally {
    for (const name of names) delete Object.prototype[name];
  }
}

it.each(['x', true, { x: 1 }])('gives the usual issues while Object.prototype holds %j under every name', (value) => {
  const names = [...new Set(NAMES)].filter((name) => !(name in Object.prototype));
  expect(names).toEqual(expect.arrayContaining(['cause', 'message', 'get', 'replace', '~standard']));
  const usual = outcomes();
  expect(whilePolluted(names, { value, writable: true, enumerable: true, configurable: true }, outcomes)).toBe(usual);
});
