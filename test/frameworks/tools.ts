import { McpServer } from '@modelcontextprotocol/server';
import { tool } from 'ai';
import { annotate, anyOf, oneOf, schema, withDefault } from 'typekit';
import { toStandard } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { expectTypeOf } from 'vitest';

const Trip = toStandard(
  parser(
    schema({
      city: annotate('non-empty string', { description: 'In English' }),
      days: withDefault('integer inRange(1, 7)', 1),
    }),
  ),
);
const Shape = toStandard(anyOf({ kind: oneOf('square'), side: 'positive' }, { kind: oneOf('dot') }));

export const tools = {
  forecast: tool({
    inputSchema: Trip,
    execute: (input) => {
      expectTypeOf(input).toEqualTypeOf<{ city: string; days: number }>();
      return `${input.days} dry in ${input.city}`;
    },
  }),
  area: tool({ inputSchema: Shape, execute: (shape) => (shape.kind === 'square' ? shape.side ** 2 : 0) }),
};

export function createServer() {
  const server = new McpServer({ name: 'weather', version: '1.0.0' });
  const outputSchema = toStandard(schema({ dryDays: 'integer' }));
  server.registerTool('forecast', { inputSchema: Trip, outputSchema }, (input) => {
    expectTypeOf(input).toEqualTypeOf<{ city: string; days: number }>();
    return { content: [], structuredContent: { dryDays: input.days } };
  });
  server.registerTool('area', { inputSchema: Shape }, (shape) => ({
    content: [{ type: 'text', text: String(shape.kind === 'square' ? shape.side ** 2 : 0) }],
  }));
  return server;
}
