import ts from 'typescript';
import { createKit } from 'typekit';
import { RESERVED_NAMES } from '../test/support/reserved-names.js';
import { table } from './markdown.js';
import { reexportsOf, sourceOf, statementsOf } from './modules.js';

const { registry, typeFilter, isit, is, isx, pwn } = createKit();
const code = (text) => `\`${text}\``;

/** A predicate's row in the catalog, from the doc comment of its file's exported function. */
function catalogRow(path) {
  const hasExample = (node) => ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'example');
  const predicate = statementsOf(path).find((node) => ts.isFunctionDeclaration(node) && hasExample(node));
  const { comment, tags } = predicate.jsDoc.at(-1);
  const name = predicate.name.text;
  const word = registry
    .names()
    .find((word) => [word, `is${word}`].some((form) => form.toLowerCase() === name.toLowerCase()));
  const params = predicate.parameters.slice(1).map((param) => param.name.text);
  const argumentsFor = (result) => new RegExp(`^\\w+\\((.*)\\); // ${result}$`, 'm').exec(tags[0].comment)?.[1];
  const examples = [true, false].map(argumentsFor).map((text) => (text ? code(text) : ''));
  return [code(params.length > 0 ? `${word}(${params.join(', ')})` : word), code(name), comment, ...examples];
}

/** Each family of words, with its rows of Markdown cells: word, function, meaning, passes and fails. */
export function catalogFamilies() {
  const indexes = ['one-value', 'with-parameters'].flatMap((name) => statementsOf(`src/predicates/${name}.ts`));
  return indexes.map(({ moduleSpecifier }) => {
    const [, family] = moduleSpecifier.text.split('/');
    const rows = reexportsOf(`src/predicates/${family}/index.ts`).map(({ from }) => catalogRow(sourceOf(from)));
    return { title: `${family[0].toUpperCase()}${family.slice(1)}`, rows };
  });
}

function catalog() {
  const header = ['word', 'function', 'meaning', 'passes', 'fails'];
  return catalogFamilies()
    .map(({ title, rows }) => `### ${title}\n\n${table(header, rows)}`)
    .join('\n\n');
}

/** Source text for values on which the dialects may disagree. */
const VALUES = [
  'NaN',
  '0',
  '-0',
  "'5'",
  "'-1.5'",
  "'word'",
  "'false'",
  "' '",
  'new Number(1)',
  '[]',
  '() => {}',
  'new Date(NaN)',
  'new Map()',
  'new (class Point {})()',
  '{ then() {} }',
];
const PAIRS = ['new Date(0), new Date(1)', '{}, new (class Point {})()', '{}, { [Symbol()]: 1 }'];

const STYLES = {
  catalog: (word) => registry.get(word),
  typeFilter:
    (word) =>
    (value, ...params) =>
      params.length > 0 ? undefined : typeFilter(value, { [word]: () => true, other: () => false }),
  ...Object.fromEntries(Object.entries({ isit, is, isx, pwn }).map(([name, facade]) => [name, (word) => facade[word]])),
};

function answer(test, args) {
  try {
    return { true: 'yes', false: 'no', undefined: '' }[test(...args)];
  } catch {
    return 'throws';
  }
}

/** For each word, one input for each way in which the answers split. */
function dialects() {
  const rows = registry
    .names()
    .sort()
    .flatMap((word) => {
      const inputs = isx[word].length < 2 ? VALUES : word === 'deepEqual' ? PAIRS : [];
      const splits = new Map();
      for (const input of inputs) {
        const args = new Function(`return [${input}]`)();
        const answers = Object.values(STYLES).map((testFor) => answer(testFor(word), args));
        const isSplit = answers.includes('yes') && answers.includes('no');
        if (isSplit && !splits.has(answers.join())) splits.set(answers.join(), [code(word), code(input), ...answers]);
      }
      return [...splits.values()];
    });
  return table(['word', 'value', ...Object.keys(STYLES)], rows);
}

function reserved() {
  return RESERVED_NAMES.map(code).join(' ');
}

/** The generated parts of the docs: the page, the section's name, and its content. */
export const SECTIONS = [
  ['docs/catalog.md', 'catalog', catalog],
  ['docs/dialects.md', 'dialects', dialects],
  ['docs/predicates.md', 'reserved', reserved],
];
