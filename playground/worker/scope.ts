import { transform } from 'sucrase';
import { entries } from 'virtual:typekit-entries';
import type { Input } from '../protocol.js';
import { namesInScope } from './names-in-scope.js';
import { InputError } from './problem.js';

type Evaluate = (source: string) => unknown;

/** A place where the user's code runs. */
export interface Scope {
  /** Runs code, and gives the value of its last expression. */
  readonly run: (code: string, input: Input) => unknown;
  /** Runs code, and gives a scope that also sees what the code has declared. */
  readonly extend: (code: string, input: Input) => Scope;
}

/**
 * This expression gives a function that runs code in the scope where the expression stands, as a direct `eval` sees the
 * variables around it. The function has a source name of its own, or stack traces would count it as the user's code.
 */
const EVALUATOR = String.raw`eval('(function () { return eval(arguments[0]); })\n//# sourceURL=evaluator')`;

/** Takes the types out, and turns each import into a call of `require`. Every line keeps its number. */
function toScript(code: string, input: Input): string {
  try {
    return transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
  } catch (error) {
    // Sucrase's errors have their position in `loc`, and again at the end of the message.
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new InputError(`SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`, loc && { input, line: loc.line });
  }
}

/** Gives the exports of an import path. To read one that does not exist is an error, as it is with a real import. */
function requireEntry(path: string): object {
  if (!Object.hasOwn(entries, path)) {
    throw new Error(`Cannot import "${path}": the playground has only typekit and its sub-paths`);
  }
  return new Proxy(
    { __esModule: true, ...entries[path] },
    {
      get(exports, name): unknown {
        if (name in exports || typeof name === 'symbol') return Reflect.get(exports, name);
        throw new Error(`"${path}" has no export "${name}"`);
      },
    },
  );
}

function scopeOf(evaluate: Evaluate): Scope {
  // The source name appears in stack traces, from which `toProblem` takes the input and the line.
  const runScript = (script: string, input: Input): unknown => evaluate(`${script}\n//# sourceURL=${input}.input`);
  return {
    run: (code, input) => runScript(toScript(code, input), input),
    // The script ends with `EVALUATOR`, so that is its value.
    extend: (code, input) => scopeOf(runScript(`${toScript(code, input)}\n;${EVALUATOR}`, input) as Evaluate),
  };
}

/** Makes a scope that has the exports of typekit. */
export function createScope(): Scope {
  const names = { ...namesInScope(entries), require: requireEntry, exports: {} };
  // The function's body is `EVALUATOR`, so that is what it gives.
  const enter = new Function(...Object.keys(names), `return ${EVALUATOR}`) as (...values: unknown[]) => Evaluate;
  return scopeOf(enter(...Object.values(names)));
}
