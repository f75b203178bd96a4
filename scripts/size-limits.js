/**
 * What `npm run size` bundles. Their ceilings are in size-ceilings.json.
 *
 * - `holds` are the only facades and operations that the bundle may hold.
 * - `lacks` is a folder of those that it must not hold.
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
  // The smallest format and the largest, as bare predicates and as checks.
  ...['{ isUuid }', '{ isEmail }', '{ uuid }', '{ email }'].map((names) => ({ names, from: 'typekit/formats' })),
  ...FACADES.flatMap(({ name, folder }) => [
    { names: `{ ${name} }`, from: 'typekit', holds: [`facades/${folder}`] },
    { names: name, from: `typekit/${folder}`, holds: [`facades/${folder}`] },
  ]),
  { names: '{ schema, arrayOf, optional }', from: 'typekit' },
  { names: '{ word }', from: 'typekit/mini' },
  {
    names: '{ schema, arrayOf, optional }',
    from: 'typekit/mini',
    given: ['isInteger', 'isString'],
    use: `import { isInteger, isString } from 'typekit/predicates';
      console.log(schema({ id: isInteger, tags: optional(arrayOf(isString)) }));`,
  },
  {
    names: '{ allOf, curry, message, refine }',
    from: 'typekit/mini',
    use: `import { email } from 'typekit/formats';
      import { isAtLeast, isInteger, isMinLength, isString } from 'typekit/predicates';
      const password = message(allOf(isString, curry(isMinLength, 8)), 'Too short');
      const fields = { email, age: allOf(isInteger, curry(isAtLeast, 18)), password, again: isString };
      console.log(refine(fields, (form) => form.password === form.again, { path: 'again' }));`,
  },
  { names: '{ de }', from: 'typekit/locales' },
  ...KIT_PARTS.map(({ name, holds }) => ({
    names: `{ createWords, ${name} }`,
    from: 'typekit/kit',
    given: THREE_WORDS,
    use: `import { ${THREE_WORDS} } from 'typekit/predicates'; console.log(${name}(createWords({ ${THREE_WORDS} })));`,
    holds,
  })),
  { names: '* as everything', from: 'typekit', holds: FACADES.map(({ folder }) => `facades/${folder}`) },
  {
    names: '{ parser }',
    from: 'typekit/mini/parse',
    holds: ['operations/parse'],
    lacks: 'operations/parse/text',
    use: `import { arrayOf, schema, transform, withDefault } from 'typekit/mini';
      import { isInteger, isString } from 'typekit/predicates';
      const name = transform(isString, (text) => text.trim());
      console.log(parser(schema({ name, page: withDefault(isInteger, 1), tags: arrayOf(isString) })));`,
  },
  { names: '{ parser }', from: 'typekit/parse', holds: ['operations/parse'] },
  { names: '{ toJsonSchema, toStandard }', from: 'typekit/json-schema', holds: ['operations/json-schema'] },
  { names: '{ partsOf, mapParts }', from: 'typekit/parts', holds: ['operations/parts'] },
  { names: '{ compile }', from: 'typekit/compile', holds: ['operations/compile'] },
];
