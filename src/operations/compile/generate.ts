import type { Prepare } from '../shared/plans.js';
import { Definition, type Code } from './code.js';
import type { Link } from './link.js';
import { writeSource } from './source.js';

/** Turns the code of one schema into functions. */
export interface Workshop {
  /** Gives the value of code. Only the caller knows its type. It throws where generating code is forbidden. */
  readonly generate: <Value>(code: Code) => Value;
  readonly prepare: Prepare;
}

/** Parts of a schema are generated later than others, and share the definitions that came before. */
export function createWorkshop(link: Link, prepare: Prepare = () => undefined): Workshop {
  const known = new Map<Definition, unknown>();
  const generate = <Value>(code: Code): Value => {
    const main = new Definition(code);
    const source = writeSource(main, known);
    const values = link(source);
    source.definitions.forEach((definition, index) => known.set(definition, values[index]));
    return known.get(main) as Value; // the caller wrote the code
  };
  return { generate, prepare };
}
