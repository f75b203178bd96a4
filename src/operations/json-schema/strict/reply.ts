// A strict reply has `null` where a field is missing. The rule must not see it.
import { isArray } from '../../../predicates/collection/array.js';
import { isPlainObject } from '../../../predicates/object/plain-object.js';
import { getOrAdd } from '../../../support/get-or-add.js';
import { hasProperties, type Properties } from '../../../support/properties.js';
import { MAX_DEPTH } from '../../../schema/issues/limits.js';
import { resolve, type SchemaDefinitions } from '../definitions.js';
import { ANY_JSON, type Schema } from '../schema.js';
import { alternativesOf, hasTypeOf, passesNull } from './shape.js';

interface ReplyReading {
  readonly value: unknown;
  /** How many places do not have the schema's shape. It picks among the alternatives of a union. */
  readonly misfits: number;
}

/** An object with the right tag is nearer than one with the right keys. */
const WRONG_VALUE = 1000;

const sumOf = (readings: readonly ReplyReading[]): number => readings.reduce((sum, { misfits }) => sum + misfits, 0);

/** A copy of `reply`, without each `null` that stands for a missing field. `root` is the schema before it was made strict. */
export function withoutStandIns(reply: unknown, root: Schema, definitions: SchemaDefinitions): unknown {
  const known = new Map<Schema, Map<unknown, ReplyReading>>();

  function readObject({ properties = {}, required = [] }: Schema, object: Properties, depth: number): ReplyReading {
    const entries: [string, unknown][] = [];
    let misfits = Object.keys(properties).filter((key) => !Object.hasOwn(object, key)).length;
    for (const [key, value] of Object.entries(object)) {
      const field = properties[key];
      if (field && value === null && !required.includes(key) && !passesNull(field, definitions)) continue;
      const reading = field ? read(field, value, depth) : { value, misfits: 1 };
      entries.push([key, reading.value]);
      misfits += reading.misfits;
    }
    return { value: Object.fromEntries(entries), misfits };
  }

  function read(schema: Schema, value: unknown, depth: number): ReplyReading {
    // What is deeper than this fails the rule anyway.
    if (depth > MAX_DEPTH) return { value, misfits: 0 };
    if (!hasTypeOf(schema, value)) return { value, misfits: hasProperties(value) ? Infinity : WRONG_VALUE };
    const readings = getOrAdd(known, schema, () => new Map<unknown, ReplyReading>());
    const earlier = readings.get(value);
    if (earlier) return earlier;

    const { items = ANY_JSON, prefixItems } = schema;
    const body = resolve(definitions, schema);
    const alternatives = body ? [body] : alternativesOf(schema);
    let reading: ReplyReading | undefined;
    if (alternatives) {
      for (const alternative of alternatives) {
        const next = read(alternative, value, depth);
        if (!reading || next.misfits < reading.misfits) reading = next;
        if (reading.misfits === 0) break;
      }
    } else if ((schema.items ?? prefixItems) && isArray(value)) {
      const parts = Array.from(value, (item, index) => read(prefixItems?.[index] ?? items, item, depth + 1));
      reading = { value: parts.map((part) => part.value), misfits: sumOf(parts) };
    } else if (schema.properties && isPlainObject(value)) {
      reading = readObject(schema, value, depth + 1);
    }
    reading ??= { value, misfits: 0 };
    readings.set(value, reading);
    return reading;
  }

  return read(root, reply, 0).value;
}
