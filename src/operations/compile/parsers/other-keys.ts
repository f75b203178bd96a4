// What an object's code does with the keys that no field names.
import type { ObjectPlan, OtherKeysPlan } from '../../shared/plans.js';
import { join, js, type Code } from '../code.js';
import { parseEntries } from './collections.js';
import type { Compilers } from './pieces.js';

/** With more fields than this, a key is looked up and not compared with each. */
const MAX_COMPARED = 16;

function isFieldKey(fields: ObjectPlan['fields']): Code {
  if (fields.length > MAX_COMPARED) return js`${new Set(fields.map(({ key }) => key))}.has(key)`;
  return join([js`false`, ...fields.map(({ key }) => js`key === ${key}`)], js` || `);
}

/** Runs `statement` for each other `key`. In a `for…in`, an engine lists the keys without making an array of them. */
function forOtherKeys(fields: ObjectPlan['fields'], statement: Code): Code {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- an engine knows this very function in such a loop
  const { hasOwnProperty } = Object.prototype;
  return js`for (const key in whole) if (!(${isFieldKey(fields)}) && ${hasOwnProperty}.call(whole, key)) { ${statement} }`;
}

/** Returns the output. An unusual object, a getter that throws or a key to refuse is left to the plain step. */
export function finishOtherKeys(
  { fields, writeField }: ObjectPlan,
  { policy, add }: OtherKeysPlan,
  compilers: Compilers,
): Code {
  const copy = js`if (key in ${Object.prototype}) ${writeField}(output, key, whole[key]); else output[key] = whole[key];`;
  const quickly = js`
    quickly: if (isLocal) try {
      ${forOtherKeys(fields, policy === 'keep' ? copy : js`break quickly;`)}
      return output;
    } catch {}`;
  if (typeof policy === 'string') return js`${quickly} return ${add}(whole, output, state);`;
  return js`${quickly} ${parseEntries(policy, compilers)}`;
}
