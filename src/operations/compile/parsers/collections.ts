import type { ListPlan, RecordPlan, RuleStep } from '../../shared/plans.js';
import { fail, FAILED } from '../../shared/steps.js';
import { join, js, type Code } from '../code.js';
import { hasOtherLength, readItemAt, readLength } from '../containers.js';
import { callStep, type Compilers, callBody, parsePiece, type CompileStep } from './pieces.js';

/** A short output gets its room at once. A long one grows, as a sparse input may claim any length. */
const isShort = (length: number): boolean => Number.isInteger(length) && length >= 0 && length <= 1024;

export function compileListStep(plan: ListPlan, compileStep: CompileStep): Code {
  const { items, rest, minLength, maxLength, wrongKind, resume } = plan;
  const parseItem = (item: RuleStep, index: Code, read: Code): Code => js`
    ${parsePiece(js`value = ${read}`, item, compileStep)}
    if (parsed === ${FAILED}) {
      output.length = ${index};
      return ${resume}(value, whole, length, output, state);
    }
    output[${index}] = parsed;`;
  const statements = items.map((item, index) => parseItem(item, js`${index}`, readItemAt(index, minLength)));
  const loop =
    rest &&
    js`for (let index = ${items.length}; index < length; index++) { ${parseItem(rest, js`index`, js`whole[index]`)} }`;
  return callBody(js`
    ${readLength()}
    if (${hasOtherLength(minLength, maxLength)}) return ${fail}(state, ${wrongKind});
    const output = ${isShort}(length) ? new ${Array}(length) : [];
    ${join(statements)};
    ${loop ?? js``}
    return output;`);
}

/** Parses the entries of `whole` into `output`, and returns that. */
export function parseEntries(plan: RecordPlan, { compileStep, compileRule }: Compilers): Code {
  const { listKeys, keyStep, plainKey, item, wrongKind, add, resume } = plan;
  const parseKey = plainKey
    ? js`(run = state.run, ${compileRule(plainKey)}) ? value : ${callStep(keyStep)}`
    : compileStep(keyStep);
  const isPlainField = plainKey
    ? js`parsed !== ${FAILED} && parsed !== undefined && !(key in ${Object.prototype})`
    : js`false`;
  return js`
    const keys = ${listKeys}(whole);
    if (!keys) return ${fail}(state, ${wrongKind});
    for (let index = 0; index < keys.length; index++) {
      value = keys[index];
      const key = ${parseKey};
      if (key === ${FAILED}) return ${resume}({ index, key, item: undefined }, whole, keys, output, state);
      ${parsePiece(js`value = whole[value]`, item, compileStep)}
      if (${isPlainField}) output[key] = parsed;
      else if (parsed === ${FAILED} || !${add}(output, key, parsed, value)) {
        return ${resume}({ index, key, item: { input: value, parsed } }, whole, keys, output, state);
      }
    }
    return output;`;
}

export function compileRecordStep(plan: RecordPlan, compilers: Compilers): Code {
  return callBody(js`const output = {}; ${parseEntries(plan, compilers)}`);
}
