// A bundler that writes CommonJS or an IIFE often leaves out "use strict", and some code means something else without it.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { ENTRIES } from '../../scripts/entries.js';
import { useProject } from '../support/project.js';
import { localSamples } from '../support/realms.js';
import { PARAMETERS, wordsOf } from '../support/words.js';

// That one takes most of the time.
const samples = localSamples.filter(({ name }) => name !== 'an endless prototype chain');

const project = useProject();
const unbundled = createRequire(join(project.folder, 'main.cjs'));

/** Each has the options for esbuild, and a function body that gives the bundle's exports. */
const FORMATS = [
  { format: 'cjs', options: { platform: 'node' }, run: (code) => `${code}\nreturn module.exports;` },
  { format: 'iife', options: { globalName: 'bundle', minify: true }, run: (code) => `${code}\nreturn bundle;` },
];

async function load(expression, { format, options, run }) {
  const stdin = { contents: `module.exports = ${expression};`, resolveDir: project.folder };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, format, ...options });
  const [{ text }] = outputFiles;
  expect(/(^|[{;])\s*"use strict"/.test(text), 'the bundle is strict').toBe(false);
  return runInThisContext(`(function (module) { ${run(text)} })`)({});
}

/** The engine's own messages name variables, which a bundler renames. */
function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    return `throws ${error.name}`;
  }
}

function onSamples(test, word) {
  const params = Object.hasOwn(PARAMETERS, word) ? PARAMETERS[word] : [];
  return samples.map(({ value }) => outcomeOf(() => test(value, ...params))).join();
}

const forEachWord = (facade, ask) => Object.fromEntries(wordsOf(facade).map((word) => [word, ask(word)]));
const inTables = (facade) =>
  forEachWord(facade, (word) => [facade[word], facade.not[word]].map((test) => onSamples(test, word)));

function fluentAnswers(facade) {
  const fluent = forEachWord(facade, (word) => onSamples((value, ...params) => facade(value)[word](...params), word));
  const wrapper = facade(1);
  const detached = [wrapper.nil, wrapper.not.nil, wrapper.assert.nil, wrapper.type, wrapper.representation];
  return { fluent, tables: inTables(facade), detached: detached.map((method) => outcomeOf(method)) };
}

function isitAnswers(isit) {
  return {
    tables: inTables(isit),
    expressions: forEachWord(isit, (word) => onSamples((value) => isit(word, value), word)),
  };
}

function typeFilterAnswers(typeFilter) {
  const readOnly = (name) => Object.create(Object.freeze({ [name]: undefined }));
  return {
    types: onSamples((value) => typeFilter(value, typeFilter.typeClass)),
    readOnlyOptions: ['type', 'className', 'rootHandler'].map((name) =>
      outcomeOf(() => typeFilter(1, typeFilter.type, readOnly(name))),
    ),
  };
}

const FACADES = {
  typeFilter: typeFilterAnswers,
  isit: isitAnswers,
  is: fluentAnswers,
  isx: fluentAnswers,
  pwn: inTables,
};
const kitAnswers = (kit) => Object.entries(FACADES).map(([name, answersOf]) => answersOf(kit[name]));

/** What to ask the paths that have a facade. */
const QUESTIONS = {
  typekit: (root) => [kitAnswers(root), kitAnswers(root.createKit())],
  'typekit/kit': (kit) => {
    const words = kit.createWords({ tiny: (value) => value === 1 });
    return [kit.createIsit, kit.createIs, kit.createIsx, kit.createPwn].map((create) => inTables(create(words)));
  },
  'typekit/type-filter': typeFilterAnswers,
  'typekit/type-filter/typeFilter': typeFilterAnswers,
  'typekit/isit': isitAnswers,
  'typekit/isit/x': (extend) => isitAnswers(extend({ caller: (value) => value === 1 })),
  'typekit/is': fluentAnswers,
  'typekit/isx': fluentAnswers,
  'typekit/pwn': inTables,
};

/** Each export's type, and for a predicate its verdicts. */
function summaryOf(exports) {
  const summarise = ([name, value]) => [name, /^is[A-Z]/.test(name) ? onSamples(value, name) : typeof value];
  return Object.fromEntries(Object.entries(exports).map(summarise));
}

function schemaAnswers([{ schema, arrayOf, withDefault }, { parser }, { compile }, { toJsonSchema }]) {
  const Post = schema({ id: 'integer', tags: withDefault(arrayOf('string'), []) });
  const inputs = [Object.freeze({ id: 1 }), Object.freeze({ id: 1, tags: Object.freeze(['a']) }), { id: 'x' }, null];
  const ask = (input) => [Post.issues(input), compile(Post)(input), parser(Post).safeParse(input)];
  return [inputs.map(ask), toJsonSchema(Post)];
}

describe.each(FORMATS)('in a sloppy $format bundle', (format) => {
  it.each(ENTRIES)('$path loads, and answers as it does unbundled', async ({ path }) => {
    const answersOf = (exports) => [typeof exports, summaryOf(exports), QUESTIONS[path]?.(exports)];
    expect(answersOf(await load(`require('${path}')`, format))).toEqual(answersOf(unbundled(path)));
  });

  it('a schema works in every operation', async () => {
    const paths = ['schema', 'parse', 'compile', 'json-schema'].map((path) => `typekit/${path}`);
    const bundled = await load(`[${paths.map((path) => `require('${path}')`)}]`, format);
    expect(schemaAnswers(bundled)).toEqual(schemaAnswers(paths.map((path) => unbundled(path))));
  });
});
