// What the scripts need to know about a module, as the TypeScript compiler reads it.
import { posix } from 'node:path';
import ts from 'typescript';
import { readText } from './markdown.js';

export const statementsOf = (path) =>
  ts.createSourceFile(path, readText(path), ts.ScriptTarget.Latest, true).statements;

/** For `{ a as b } from './c.js'`, the `original` is `a`, the `name` is `b`, and `from` is the path of `c.js`. */
function bindingsIn(path, bindingsOf) {
  return statementsOf(path).flatMap((statement) =>
    (bindingsOf(statement)?.elements ?? []).map(({ propertyName, name }) => ({
      original: (propertyName ?? name).text,
      name: name.text,
      from: posix.join(path, '..', statement.moduleSpecifier.text),
    })),
  );
}

/** Each name that a module imports in braces. */
export const importsOf = (path) => bindingsIn(path, (statement) => statement.importClause?.namedBindings);

/** Each name that a module exports from another. */
export const reexportsOf = (path) =>
  bindingsIn(path, (statement) => statement.moduleSpecifier && statement.exportClause);

/** The source file behind a path that ends in `.js`. */
export const sourceOf = (path) => path.replace(/\.js$/, '.ts');
