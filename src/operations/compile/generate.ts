import { Definition, type Code } from './code.js';
import type { Link } from './link.js';
import { writeSource } from './source.js';

/** Gives the value of code. Only the caller knows its type. It throws where generating code is forbidden. */
export type Generate = <Value>(code: Code) => Value;

/** For one schema. Parts of it are generated at first use, and those share the definitions that came before. */
export function createGenerate(link: Link): Generate {
  const known = new Map<Definition, unknown>();
  return <Value>(code: Code): Value => {
    const main = new Definition(code);
    const source = writeSource(main, known);
    const values = link(source);
    source.definitions.forEach((definition, index) => known.set(definition, values[index]));
    return known.get(main) as Value; // the caller wrote the code
  };
}
