/**
 * What `npm run size` bundles. Their ceilings are in size-ceilings.json.
 *
 * - `holds` are the only facades and operations that the bundle may hold.
 * - `use` is the code that uses the imports, where logging them is not enough.
 * - `given` are the predicates that a kit is given. It may hold another only if its own code imports that one.
 */

const FACADES = [
  { name: 'typeFilter', folder: 'type-filter' },
  { name: 'isit', folder: 'isit' },
  { name: 'pwn', folder: 'pwn' },
  { name: 'is', folder: 'is' },
  { name: 'isx', folder: 'isx' },
];

const FORMATS = 'email uuid isoDate isoTimeWithOffset isoDateTime ipv4 ipv6 httpUrl base64 semver'.split(' ');

const KIT_PARTS = [
  { name: 'createTypeFilter', holds: ['facades/type-filter'] },
  { name: 'createIsit', holds: ['facades/isit'] },
  { name: 'createIs', holds: ['facades/is'] },
  { name: 'createPwn', holds: ['facades/pwn'] },
  { name: 'createIsx', holds: ['facades/isx'] },
  { name: 'createSchemas', holds: [] },
];
const THREE_WORDS = ['isArray', 'isEmpty', 'isString'];

export const IMPORTS = [
  { names: '{ isString }', from: 'typekit' },
  { names: '{ isString }', from: 'typekit/predicates' },
  { names: '{ isEven }', from: 'typekit/isx/number' },
  { names: '{ deepEqual }', from: 'typekit' },
  ...FORMATS.map((name) => ({ names: `{ ${name} }`, from: 'typekit/formats' })),
  ...FACADES.flatMap(({ name, folder }) => [
    { names: `{ ${name} }`, from: 'typekit', holds: [`facades/${folder}`] },
    { names: name, from: `typekit/${folder}`, holds: [`facades/${folder}`] },
  ]),
  { names: '{ schema, arrayOf, optional }', from: 'typekit' },
  ...KIT_PARTS.map(({ name, holds }) => ({
    names: `{ createWords, ${name} }`,
    from: 'typekit/kit',
    given: THREE_WORDS,
    use: `import { ${THREE_WORDS} } from 'typekit/predicates'; console.log(${name}(createWords({ ${THREE_WORDS} })));`,
    holds,
  })),
  { names: '* as everything', from: 'typekit', holds: FACADES.map(({ folder }) => `facades/${folder}`) },
  { names: '{ parser }', from: 'typekit/parse', holds: ['operations/parse'] },
  { names: '{ toJsonSchema, toStandard }', from: 'typekit/json-schema', holds: ['operations/json-schema'] },
  { names: '{ compile }', from: 'typekit/compile', holds: ['operations/compile'] },
];
