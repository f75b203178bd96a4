import { createSamples } from '../support/samples.js';

/** Lists what a build gets wrong. Like `createSamples`, it refers to nothing outside itself. */
function verify(typekit, realms) {
  const { registry, deepEqual, isx, isit, is, pwn, typeFilter, schema, lazy, optional } = typekit;
  const problems = [];
  const expect = (label, actual, expected) => actual === expected || problems.push(`${label}: ${actual}`);
  const words = registry.names().filter((word) => isx[word].length < 2);

  for (const [realm, samples] of Object.entries(realms)) {
    for (const { name, value, words: accepted } of samples) {
      for (const word of words)
        expect(`${word} of ${name} in ${realm}`, registry.get(word)(value), accepted.includes(word));
      const local = realms.local.find((sample) => sample.name === name);
      if (local)
        expect(
          `the types of ${name} in ${realm}`,
          `${isx.type(value)} ${is.type(value)} ${typeFilter(value)}`,
          `${isx.type(local.value)} ${is.type(local.value)} ${typeFilter(local.value)}`,
        );
      const isComparable =
        /^an? (Map|Set|Date|RegExp|Error|Uint8Array|Buffer|ArrayBuffer|DataView|URL|URLSearchParams|DOMException|cycle)$/.test(
          name,
        );
      if (isComparable) expect(`deepEqual of ${name} in ${realm}`, deepEqual(value, local.value), true);
    }
  }

  const nest = (depth) => Array.from({ length: depth }).reduce((next) => ({ next }), undefined);
  const Chain = schema({ next: optional(lazy(() => Chain)) });
  expect(
    'deep data',
    [deepEqual(nest(200_000), nest(200_000)), Chain(nest(1000)), Chain(nest(5000))].join(),
    'true,true,false',
  );
  expect('search parameters', deepEqual(new URL('a:b?p=1').searchParams, new URLSearchParams('p=1')), true);
  if (typeof Buffer === 'function') expect('the type of a Buffer', isx.type(Buffer.from('a')), 'uint8array');

  typekit.define('seven', (value) => value === 7);
  expect(
    'one predicate',
    [isit('odd seven', 7), is(7).seven(), isx.seven(7), pwn.not.seven(8), typeFilter(7, { seven: () => true })].join(),
    'true,true,true,true,true',
  );
  try {
    typeFilter(1, typeFilter.recheck);
  } catch (error) {
    expect('an endless recheck', /endless/.test(error.message), true);
  }
  return { problems, hasChecked: words.length > 80 && Object.values(realms).every((samples) => samples.length > 100) };
}

/** Declares `createSamples` and `verify` in any kind of script. */
export const PORTABLE_SOURCE = `${createSamples}\n${verify}\n`;

export const VERIFIED = { problems: [], hasChecked: true };
