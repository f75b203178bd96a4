// The files that repeat the list in src/schema/combinators/index.ts. Each export is a statement of its own, so that a
// bundler can leave it out.
import { format, resolveConfig } from 'prettier';
import { fileOf, readText } from './markdown.js';

const LINE = /^export \{ create(\w+) as (\w+) \} from '\.\/(.+)\.js';$/gm;

const COMBINATORS = [...readText('src/schema/combinators/index.ts').matchAll(LINE)].map(([, Name, name, file]) => {
  const readsRules = readText(`src/schema/combinators/${file}.ts`).includes(`create${Name}<Users>`);
  return { Name, name, file, ifReadsRules: (text) => (readsRules ? text : '') };
});

const forEach = (line) => COMBINATORS.map(line).join('\n');

const types = () => `
  ${forEach(({ Name, file }) => `import type { ${Name}Combinator } from './combinators/${file}.js';`)}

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
  ${forEach(({ Name, file }) => `import { create${Name} } from '../schema/combinators/${file}.js';`)}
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
