/**
 * What `npm run size` bundles.
 *
 * - `ceiling` is in gzipped bytes.
 * - `missedAt` marks an import that is over its ceiling. It is reported as missed, and may not grow past this size.
 * - `holds` are the only facades and operations that the bundle may hold.
 * - `use` is the code that uses the imports, where logging them is not enough.
 * - `given` are the predicates that a kit is given. It may hold another only if its own code imports that one.
 */

const FACADES = [
  { name: 'typeFilter', folder: 'type-filter', ceiling: 7200, missedAt: 10_100 },
  { name: 'isit', folder: 'isit', ceiling: 9000, missedAt: 10_650 },
  { name: 'pwn', folder: 'pwn', ceiling: 9200, missedAt: 10_150 },
  { name: 'is', folder: 'is', ceiling: 10_000, missedAt: 11_000 },
  { name: 'isx', folder: 'isx', ceiling: 11_500, missedAt: 13_400 },
];

const FORMATS = 'email uuid isoDate isoTimeWithOffset isoDateTime ipv4 ipv6 httpUrl base64 semver'.split(' ');

const KIT_PARTS = [
  { name: 'createTypeFilter', holds: ['facades/type-filter'], ceiling: 5000, missedAt: 9950 },
  { name: 'createIsit', holds: ['facades/isit'], ceiling: 5400, missedAt: 9200 },
  { name: 'createIs', holds: ['facades/is'], ceiling: 6300, missedAt: 8600 },
  { name: 'createPwn', holds: ['facades/pwn'], ceiling: 6700, missedAt: 9050 },
  { name: 'createIsx', holds: ['facades/isx'], ceiling: 9300, missedAt: 11_950 },
  { name: 'createSchemas', holds: [], ceiling: 10_000, missedAt: 15_200 },
];
const THREE_WORDS = ['isArray', 'isEmpty', 'isString'];

export const IMPORTS = [
  { names: '{ isString }', from: 'typekit', ceiling: 100 },
  { names: '{ isString }', from: 'typekit/predicates', ceiling: 100 },
  { names: '{ isEven }', from: 'typekit/isx/number', ceiling: 200 },
  { names: '{ deepEqual }', from: 'typekit', ceiling: 2600 },
  ...FORMATS.map((name) => ({ names: `{ ${name} }`, from: 'typekit/formats', ceiling: 2500 })),
  ...FACADES.flatMap(({ name, folder, ...limits }) => [
    { names: `{ ${name} }`, from: 'typekit', ...limits, holds: [`facades/${folder}`] },
    { names: name, from: `typekit/${folder}`, ...limits, holds: [`facades/${folder}`] },
  ]),
  { names: '{ schema, arrayOf, optional }', from: 'typekit', ceiling: 8800, missedAt: 10_500 },
  ...KIT_PARTS.map(({ name, ...limits }) => ({
    names: `{ createWords, ${name} }`,
    from: 'typekit/kit',
    given: THREE_WORDS,
    use: `import { ${THREE_WORDS} } from 'typekit/predicates'; console.log(${name}(createWords({ ${THREE_WORDS} })));`,
    ...limits,
  })),
  { names: '* as everything', from: 'typekit', holds: FACADES.map(({ folder }) => `facades/${folder}`) },
  { names: '{ parser }', from: 'typekit/parse', holds: ['operations/parse'] },
  { names: '{ toJsonSchema, toStandard }', from: 'typekit/json-schema', holds: ['operations/json-schema'] },
  { names: '{ compile }', from: 'typekit/compile', holds: ['operations/compile'] },
];
