import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { readText } from '../../scripts/markdown.js';
import { root } from '../support/project.js';

const filesIn = (folder, extension) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => `${folder}/${file}`);

export const PAGES = ['README.md', ...filesIn('docs', '.md')];

/** Its examples are files that import one another and print, so it has a test of its own. */
export const TUTORIAL = 'docs/getting-started.md';

export function examplesOfPage(page) {
  return [...readText(page).matchAll(/^```[jt]s\n([^]*?)^```/gm)].map((match) => match[1]);
}

export function examplesOfDocComments() {
  const examples = filesIn('src', '.ts').flatMap((file) => [...readText(file).matchAll(/@example\n([^]*?)\*\//g)]);
  return [...new Set(examples.map((match) => match[1].replace(/^ *\* ?/gm, '')))];
}

/**
 * Turns each shown result into an assertion. A result is a comment after an expression statement, on its line or on
 * the next lines behind `// =>`. It is a value, or `throws Name: message`.
 */
export function withAssertions(example) {
  const source = ts.createSourceFile('example.ts', example, ts.ScriptTarget.Latest);
  const statements = source.statements.map((node) => {
    const [, inline, below] = /^(?: \/\/ (.+)|((?:\n\/\/ =>.*)+))?/.exec(example.slice(node.end));
    const shown = inline ?? below?.replaceAll('\n// =>', '');
    if (!ts.isExpressionStatement(node) || !shown) return node.getText(source);
    const expression = node.expression.getText(source);
    const [, name, message] = /^ ?throws (\w+): (.+)/.exec(shown) ?? [];
    return name
      ? `nodeAssert.throws(() => ${expression}, ${JSON.stringify({ name, message })});`
      : `nodeAssert.deepStrictEqual(${expression}, ${shown});`;
  });
  const program = `import nodeAssert from 'node:assert';\n${statements.join('\n')}`;
  return ts.transpile(program, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext });
}
