import type { Call, Test } from '../../rules/behaviour.js';
import type { Rule } from '../../rules/rule.js';
import { js } from './code.js';
import { toTest } from './expressions.js';
import type { Workshop } from './generate.js';
import { createRuleCompiler } from './rules.js';

interface GeneratedCheck {
  readonly test: Test;
  readonly guard: Call;
}

/** Generated code with the verdicts of `rule.test`. It throws where generating code is forbidden. */
export function generateCheck(rule: Rule, workshop: Workshop): GeneratedCheck {
  const test = toTest(createRuleCompiler(workshop)(rule));
  return workshop.generate(js`{ test: ${test}, guard: (value) => ${test}(value, undefined) === true }`);
}
