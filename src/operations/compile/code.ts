// Code is made of this folder's own template strings. Whatever else a template mentions stays a value.

/** A value that reaches the code from outside, such as a key or a predicate. */
export class Constant {
  constructor(readonly value: unknown) {}
}

/** An expression that is evaluated once, before the code that mentions it runs. Most are functions. */
export class Definition {
  constructor(readonly code: Code) {}
}

export type Fragment = string | Constant | Definition;

/** A piece of JavaScript. */
export class Code {
  constructor(
    readonly fragments: readonly Fragment[],
    /** Whether it calls a test that may leave a value undecided. Where none does, plain boolean logic is enough. */
    readonly mayBeUndecided: boolean,
  ) {}
}

export function anyUndecided(list: readonly Code[]): boolean {
  return list.some((code) => code.mayBeUndecided);
}

/** A template of JavaScript. Other code that it holds becomes part of it, and any other value becomes a constant. */
export function js(texts: TemplateStringsArray, ...values: unknown[]): Code {
  const list = values.map((value) => (value instanceof Code ? value : new Code([new Constant(value)], false)));
  const fragments = texts.flatMap((text, index) => [text, ...(list.at(index)?.fragments ?? [])]);
  return new Code(fragments, anyUndecided(list));
}

export function join(list: readonly Code[], separator: Code = js`;`): Code {
  const fragments = list.flatMap((code, index) =>
    index === 0 ? code.fragments : [...separator.fragments, ...code.fragments],
  );
  return new Code(fragments, anyUndecided(list));
}

/** A name for the value of `code`, which is spelt out once however often the name is used. */
export function define(code: Code): Code {
  return new Code([new Definition(code)], code.mayBeUndecided);
}
