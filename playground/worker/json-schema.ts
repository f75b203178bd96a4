import stringify from 'json-stringify-pretty-compact';
import { toJsonSchema } from 'typekit/json-schema';
import type { Parser } from 'typekit/parse';
import type { Settings, WrittenSchema } from '../protocol.js';
import { toProblem } from './problem.js';
import { clip, LINE_WIDTH } from './show.js';

/** Writes the JSON Schema. If a rule has no JSON form, it says so, and writes the rest. */
export function writeJsonSchema(parser: Parser<unknown>, { target, io }: Settings): WrittenSchema {
  const write = (unrepresentable: 'throw' | 'any'): string =>
    clip(stringify(toJsonSchema(parser, { target, io, unrepresentable }), { maxLength: LINE_WIDTH }));
  try {
    return { text: write('throw') };
  } catch (thrown) {
    return { text: write('any'), omission: toProblem(thrown).message };
  }
}
