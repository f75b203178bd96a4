import { DEFAULTS, type Test } from './behaviour.js';
import type { OpaqueRule } from './rule.js';

export function opaqueRule(test: Test, expected: string): OpaqueRule {
  return { kind: 'opaque', ...DEFAULTS, test, expected, code: 'predicate' };
}
