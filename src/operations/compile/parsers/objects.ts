import { isKeyedObject } from '../../../support/keyed.js';
import type { ObjectPlan } from '../../shared/plans.js';
import { fail, FAILED } from '../../shared/steps.js';
import { define, join, js, type Code } from '../code.js';
import { readFieldAt } from '../containers.js';
import { groupsOf, MAX_STEPS } from '../expressions.js';
import { finishOtherKeys } from './other-keys.js';
import { type Compilers, callBody, declareVariables, parsePiece } from './pieces.js';

/**
 * Returns `otherwise` unless `whole` passes `isKeyedObject`, and sets `isLocal` for `readFieldAt`. Asking for a key
 * first shows an engine the object's shape, from which it knows the prototype.
 */
export function requireKeyed(key: PropertyKey, otherwise: Code): Code {
  return js`
    let isLocal = false;
    if (typeof whole !== 'object' || whole === null) return ${otherwise};
    try {
      ${key} in whole;
      isLocal = ${Object.getPrototypeOf}(whole) === ${Object.prototype} && !${Array.isArray}(whole);
    } catch {}
    if (!isLocal && !${isKeyedObject}(whole)) return ${otherwise};`;
}

/** It makes plain objects. An engine learns from a constructor how many fields to make room for, and from `{}` not. */
function defineOutput(): Code {
  return define(js`${Object.assign}(function () {}, { prototype: ${Object.prototype} })`);
}

/** Most fields are plain assignments, or are missing. The rest is for `addField`. */
function keepField(key: PropertyKey, { addField }: ObjectPlan): Code {
  return js`
    if (parsed !== undefined && !(${key} in ${Object.prototype})) output[${key}] = parsed;
    else {
      let isMissing = false;
      try { isMissing = parsed === undefined && value === undefined && !(${key} in whole); } catch {}
      if (!isMissing) ${addField}(output, ${key}, parsed, value, whole);
    }`;
}

/** Each group is a function, which gives `undefined` if its fields have passed. */
function callGroup(fields: readonly Code[]): Code {
  const group = define(js`(whole, isLocal, output, state) => { ${declareVariables()} ${join(fields)} }`);
  return js`parsed = ${group}(whole, isLocal, output, state); if (parsed !== undefined) return parsed`;
}

export function compileObjectStep(plan: ObjectPlan, compilers: Compilers): Code {
  const { fields, wrongKind, otherKeys, resume } = plan;
  const statements = fields.map(
    (field, index) => js`
      ${parsePiece(readFieldAt(field.key, false), field, compilers.compileStep)}
      if (parsed === ${FAILED}) return ${resume}(${index}, value, whole, output, state);
      ${keepField(field.key, plan)}`,
  );
  return callBody(js`
    ${requireKeyed(fields.at(0)?.key ?? '', js`${fail}(state, ${wrongKind})`)}
    const output = new ${defineOutput()}();
    ${join(fields.length > MAX_STEPS ? groupsOf(statements).map(callGroup) : statements)};
    ${otherKeys ? finishOtherKeys(plan, otherKeys, compilers) : js`return output;`}`);
}
