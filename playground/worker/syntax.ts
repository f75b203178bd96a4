// The two questions that the worker has about the shape of the user's code.
import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/javascript';

const typescript = parser.configure({ dialect: 'ts' });
const textOf = (source: string, { from, to }: SyntaxNode): string => source.slice(from, to);

/** Gives the name of the variable that the code ends by declaring, if it does. Types and functions may follow it. */
export function lastDeclaredName(code: string): string | undefined {
  const last = typescript
    .parse(code)
    .topNode.getChildren('Statement')
    .map(
      (statement) => (statement.name === 'ExportDeclaration' && statement.getChild('VariableDeclaration')) || statement,
    )
    .findLast((node) => ['VariableDeclaration', 'ExpressionStatement'].includes(node.name) || node.getChild('default'));
  const name = last?.getChildren('VariableDefinition').at(-1);
  return name && textOf(code, name);
}

/** Gives the source of each item of an array literal. */
export function itemsOf(array: string): string[] {
  const node = typescript.parse(array).topNode.firstChild?.getChild('ArrayExpression');
  return node?.getChildren('Expression').map((item) => textOf(array, item)) ?? [];
}
