import type { Call, Test } from '../../rules/behaviour.js';
import type { Rule } from '../../rules/rule.js';
import { js } from './code.js';
import { toTest } from './expressions.js';
import { createGenerate } from './generate.js';
import type { Link } from './link.js';
import { createRuleCompiler } from './rules.js';

interface GeneratedCheck {
  readonly test: Test;
  readonly guard: Call;
}

/** Generated code with the verdicts of `rule.test`. It throws where generating code is forbidden. */
export function generateCheck(rule: Rule, link: Link): GeneratedCheck {
  const generate = createGenerate(link);
  const test = toTest(createRuleCompiler(generate)(rule));
  return generate(js`{ test: ${test}, guard: (value) => ${test}(value, undefined) === true }`);
}
