// The first step from code to a function: writing its text. It runs nothing.
import { getOrAdd } from '../../support/get-or-add.js';
import { Constant, type Definition, type Fragment } from './code.js';

export interface Source {
  /** The body of a function of `constants`, which returns the values of `definitions`. */
  readonly text: string;
  readonly constants: readonly unknown[];
  readonly definitions: readonly Definition[];
}

/** Writes `main` and the definitions that it mentions. One whose value is `known` becomes a constant. */
export function writeSource(main: Definition, known: ReadonlyMap<Definition, unknown>): Source {
  const constants = new Map<unknown, string>();
  const definitions = new Map<Definition, string>();
  const lines = ["'use strict';"];

  function declare(name: string, expression: string): string {
    lines.push(`const ${name} = ${expression};`);
    return name;
  }

  const nameConstant = (value: unknown): string =>
    getOrAdd(constants, value, () => declare(`constant${constants.size}`, `constants[${constants.size}]`));

  function write(fragment: Fragment): string {
    if (typeof fragment === 'string') return fragment;
    if (fragment instanceof Constant) return nameConstant(fragment.value);
    if (known.has(fragment)) return nameConstant(known.get(fragment));
    return getOrAdd(definitions, fragment, () => {
      const expression = fragment.code.fragments.map(write).join('');
      return declare(`definition${definitions.size}`, expression);
    });
  }

  write(main);
  lines.push(`return [${[...definitions.values()].join(', ')}];`);
  return { text: lines.join('\n'), constants: [...constants.keys()], definitions: [...definitions.keys()] };
}
