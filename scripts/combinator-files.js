// The files that repeat the list in src/schema/combinators/index.ts. Each export is a statement of its own, so that a
// bundler can leave it out.
import { posix } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { fileOf } from './markdown.js';
import { reexportsOf, sourceOf, statementsOf } from './modules.js';

const COMBINATORS = reexportsOf('src/schema/combinators/index.ts').map(({ original, name, from }) => {
  const factory = statementsOf(sourceOf(from)).find((statement) => statement.name?.text === original);
  // A factory that reads rules is generic in the users' words.
  const ifReadsRules = (text) => (factory.typeParameters ? text : '');
  return { Name: original.slice('create'.length), name, file: posix.relative('src/schema', from), ifReadsRules };
});

const forEach = (line) => COMBINATORS.map(line).join('\n');

const types = () => `
  ${forEach(({ Name, file }) => `import type { ${Name}Combinator } from './${file}';`)}

  /* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- they only give names */

  /** The type of each combinator. A program's declarations may have to name them, and so need only this one export. */
  export declare namespace Combinator {
    ${forEach(
      ({ Name, ifReadsRules }) =>
        `interface ${Name}${ifReadsRules('<Users = TypekitPredicates>')} extends ${Name}Combinator${ifReadsRules('<Users>')} {}`,
    )}
  }

  /** \`schema\` and its combinators, for a registry with the predicates \`Users\`. */
  export interface Schemas<Users = TypekitPredicates> {
    ${forEach(({ Name, name, ifReadsRules }) => `${name}: Combinator.${Name}${ifReadsRules('<Users>')};`)}
  }`;

const exportsFor = (Users, imports) => `
  ${forEach(({ Name, file }) => `import { create${Name} } from '../schema/${file}';`)}
  import type { Combinator } from '../schema/schemas.js';
  ${imports}

  ${forEach(({ Name, name, ifReadsRules }) => {
    const type = `Combinator.${Name}${ifReadsRules(Users ? `<${Users}>` : '')}`;
    return `export const ${name}: ${type} = /* @__PURE__ */ create${Name}${ifReadsRules(`<${Users ?? 'TypekitPredicates'}>`)}(${ifReadsRules('toRule')});`;
  })}`;

const MINI_IMPORTS = `import type { NoWords } from '../registry/types/words.js';
  import { toRuleWithoutWords as toRule } from '../schema/sources/no-expressions.js';`;

async function generated(path, source) {
  const text = `// Written by \`npm run generate\`, from src/schema/combinators/index.ts.${source}`;
  return [path, await format(text, { ...(await resolveConfig(fileOf(path))), parser: 'typescript' })];
}

/** Each path, with the text that it should have. */
export const COMBINATOR_FILES = [
  await generated('src/schema/schemas.ts', types()),
  await generated('src/defaults/schema.ts', exportsFor(undefined, "import { toRule } from './to-rule.js';")),
  await generated('src/defaults/mini.ts', exportsFor('NoWords', MINI_IMPORTS)),
];
