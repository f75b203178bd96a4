import { DEFAULTS } from '../../rules/behaviour.js';
import { formatList, formatLiteral } from '../../rules/format.js';
import type { LiteralsRule } from '../../rules/rule.js';

/** Up to this many, comparing with each is quicker than a look-up in a Set. */
const MAX_COMPARED = 8;

function createTest(literals: readonly unknown[]): (value: unknown) => boolean {
  if (literals.length > MAX_COMPARED || literals.includes(NaN)) {
    const set = new Set(literals);
    return (value) => set.has(value);
  }
  const [only] = literals;
  if (literals.length === 1) return (value) => value === only;
  return (value) => {
    for (let index = 0; index < literals.length; index++) {
      if (literals[index] === value) return true;
    }
    return false;
  };
}

export function literalsRule(literals: readonly unknown[]): LiteralsRule {
  const expected = formatList(literals, formatLiteral, ' | ');
  return {
    kind: 'literals',
    ...DEFAULTS,
    literals,
    test: createTest(literals),
    expected,
    code: 'oneOf',
    params: literals,
    listsValues: true,
  };
}
