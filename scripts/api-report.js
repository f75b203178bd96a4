// Describes the public types, from the built declarations. Run as a program, it renews the report in `etc`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { ENTRIES } from './entries.js';
import { root } from './install-packed.js';

export const REPORT = join(root, 'etc/typekit.api.md');

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const byName = (a, b) => (a.name < b.name ? -1 : 1);

/** The statement that holds a declaration. For a variable, that is two levels up. */
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/**
 * Lists the exports of each import path, and then declares all that they refer to. A name that no path exports is
 * replaced by that of the first export to need it, with a number. So the report follows the shape of a hidden type,
 * but not its name or its file.
 */
export function createApiReport(folder = join(root, 'dist/types')) {
  const fileOf = ({ name }) => join(folder, `${name}.d.ts`);
  const program = ts.createProgram(ENTRIES.map(fileOf), { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const isAtTop = (node) => ts.isSourceFile(node) || ts.isSourceFile(statementOf(node).parent);

  /** The name of each symbol in the report. */
  const names = new Map();

  function nameOf(symbol, suggestion) {
    if (!names.has(symbol)) {
      const taken = new Set(names.values());
      let name = suggestion;
      for (let number = 1; taken.has(name); number++) name = `${suggestion}$${number}`;
      names.set(symbol, name);
    }
    return names.get(symbol);
  }

  function listExports(module, suggest) {
    const items = checker
      .getExportsOfModule(module)
      .toSorted(byName)
      .map((symbol) => {
        const name = nameOf(resolve(symbol), suggest(symbol.name));
        return `    ${name === symbol.name ? name : `${name} as ${symbol.name}`},\n`;
      });
    return `{\n${items.join('')}}`;
  }

  function print(statement, owner) {
    const rename = (context) =>
      function visit(node) {
        if (node.kind === ts.SyntaxKind.ExportKeyword) return undefined;
        const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
        const symbol = found && resolve(found);
        if (symbol?.declarations?.some(isAtTop) && !isGlobalBlock(node.parent))
          return ts.factory.createIdentifier(nameOf(symbol, owner));
        return ts.visitEachChild(node, visit, context);
      };
    const [renamed] = ts.transform(statement, [rename]).transformed;
    return printer.printNode(ts.EmitHint.Unspecified, renamed, statement.getSourceFile());
  }

  function declare(symbol, owner) {
    const texts = symbol.declarations.map((node) =>
      ts.isSourceFile(node)
        ? `namespace ${names.get(symbol)} ${listExports(symbol, () => owner)}`
        : print(statementOf(node), owner),
    );
    return texts.join('\n');
  }

  const paths = ENTRIES.map((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)));
    const forDefault = entry.path.replace('typekit/', '').replace(/\W/g, '_');
    return section(entry.path, [`export ${listExports(module, (name) => (name === 'default' ? forDefault : name))};`]);
  });

  // Declaring a symbol names those that it refers to, and a Map's iterator reaches them too.
  const declarations = [];
  const declared = new Set();
  const declareNew = () => {
    for (const [symbol, name] of names) {
      if (declared.has(symbol)) continue;
      declared.add(symbol);
      declarations.push({ name, text: declare(symbol, name.replace(/\$\d+$/, '')) });
    }
  };
  declareNew();
  const globals = program
    .getSourceFiles()
    .flatMap((file) => file.statements.filter(isGlobalBlock))
    .map((block) => print(block, 'global'))
    .sort();
  declareNew();

  const texts = declarations.sort(byName).map(({ text }) => text);
  return [INTRODUCTION, ...paths, section('Globals', globals), section('Declarations', texts)].join('\n');
}

const INTRODUCTION = `# The API of typekit

\`npm run generate\` writes this file. A name such as \`Check$1\` stands for a declaration that no path exports, or
for one of several that different paths export under one name.
`;

function isGlobalBlock(node) {
  return ts.isModuleDeclaration(node) && node.name.text === 'global';
}

function section(title, texts) {
  return `## ${title}\n\n\`\`\`ts\n${texts.join('\n\n')}\n\`\`\`\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(REPORT, createApiReport());
