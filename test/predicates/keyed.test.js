import * as namespace from 'node:path';
import { describe, it } from 'vitest';
import { isKeyedObject } from '../../src/support/keyed.js';
import { foreign, sample } from '../support/realms.js';
import { expectVerdicts } from '../support/verdicts.js';

// prettier-ignore
const createKeyed = () => [
  {}, { size: 1, then() {} }, Object.create(null), Object.create({}), new (class Map {})(),
  new (class { get [Symbol.toStringTag]() { return 'Money'; } })(),
];

// prettier-ignore
const createOthers = () => [
  null, 'a', () => {}, [], new Uint8Array(1), new Map(), new Set(), new WeakMap(), new WeakRef({}), Promise.resolve(),
  new Date(), /a/, new Error(), new ArrayBuffer(1), new DataView(new ArrayBuffer(1)), Object(1), Object('a'),
  [].values(), new Map().keys(), (function* () {})(), (async function* () {})(), new (class extends Map {})(),
];

describe('isKeyedObject', () => {
  it('refuses the built-ins whose content is not in their keys, in any realm', () => {
    expectVerdicts(isKeyedObject, createKeyed(), createOthers());
    expectVerdicts(isKeyedObject, foreign(createKeyed)(), foreign(createOthers)());
  });

  it("tells the platform's records from its containers", () => {
    const url = new URL('https://example.com');
    expectVerdicts(
      isKeyedObject,
      [process.env, namespace, new (class Store extends EventTarget {})()],
      [url, url.searchParams, new Headers(), new FormData(), new Blob([]), new Request(url), new Response()],
    );
  });

  it('fails an object that throws', () => {
    expectVerdicts(isKeyedObject, [new Proxy({}, {})], [sample('a revoked Proxy'), sample('throwing traps')]);
  });
});
