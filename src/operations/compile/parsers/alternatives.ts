// A union without a tag. The code tries each alternative in turn, and hands over to the plain step where there is more to do.
import { hasProperties } from '../../../support/properties.js';
import { lacksKey, type AlternativesPlan, type Shortcut } from '../../shared/plans.js';
import { FAILED } from '../../shared/steps.js';
import { join, js, type Code } from '../code.js';
import { MAX_STEPS } from '../expressions.js';
import { callBody, callStep, type Compilers } from './pieces.js';

/** An engine does not optimise a function that is longer than this many alternatives make it. */
const MAX_ALTERNATIVES = 100;

/** Returns `parsed`, unless the input may have keys that later alternatives add to it. */
function returnUnlessKeysLeft({ laterKeys }: Shortcut): Code {
  if (laterKeys.length === 0) return js`return parsed;`;
  const probe =
    laterKeys === 'any' || laterKeys.length > MAX_STEPS
      ? js`${lacksKey}(parsed, whole)`
      : join(
          laterKeys.map((key) => js`${key} in whole`),
          js` || `,
        );
  return js`try { if (!(${probe})) return parsed; } catch {}`;
}

function tryAlternative(
  shortcut: Shortcut,
  index: number,
  { resume }: AlternativesPlan,
  { compileStep, compileRule }: Compilers,
): Code {
  const { leaf, outline, trial, step, mayEndUnion } = shortcut;
  if (leaf) return js`run = state.run; if (${compileRule(leaf)}) return value;`;
  const noteFailure = js`(failures ??= [])[${index}] = state.failure;`;
  const handOver = js`return ${resume}(${index}, parsed, failures ?? [], value, state);`;
  return js`
    if (${outline ? compileRule(outline) : js`true`}) {
      if (${trial ? js`${hasProperties}(value) && ${compileStep(trial)} === ${FAILED}` : js`false`}) ${noteFailure}
      else if ((parsed = ${compileStep(step)}) !== ${FAILED}) { ${returnUnlessKeysLeft(shortcut)} ${handOver} }
      else ${mayEndUnion ? handOver : noteFailure}
    }`;
}

export function compileAlternatives(plan: AlternativesPlan, compilers: Compilers): Code | undefined {
  const shortcuts = plan.shortcuts();
  if (!shortcuts || shortcuts.length > MAX_ALTERNATIVES) return undefined;
  return callBody(js`
    if (state.waiting) return ${callStep(plan.step)};
    let failures;
    ${join(
      shortcuts.map((shortcut, index) => tryAlternative(shortcut, index, plan, compilers)),
      js``,
    )}
    return ${plan.failAll}(failures ?? [], value, state);`);
}
