import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { asSchema, generateText } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { allOf, lazy, optional, schema, withDefault } from 'typekit';
import { toStandard } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { describe, expect, it, onTestFinished } from 'vitest';
import { validatorOf } from '../json-schema/validator.js';
import { createServer, tools } from './tools.ts';

const TRIP = {
  type: 'object',
  properties: {
    city: { description: 'In English', type: 'string', minLength: 1 },
    days: { type: 'integer', minimum: 1, maximum: 7, default: 1 },
  },
  required: ['city'],
};

describe("ai's tool()", () => {
  async function callByModel(toolName, input) {
    const model = new MockLanguageModelV3({
      doGenerate: {
        content: [{ type: 'tool-call', toolCallId: '1', toolName, input: JSON.stringify(input) }],
        finishReason: { unified: 'tool-calls' },
        usage: { inputTokens: {}, outputTokens: {} },
        warnings: [],
      },
    });
    const { content } = await generateText({ model, tools, prompt: 'Go on' });
    const { inputSchema } = model.doGenerateCalls[0].tools.find(({ name }) => name === toolName);
    return { inputSchema, result: content.at(-1) };
  }

  it('shows the model the schema, and gives the tool the parsed input', async () => {
    const { inputSchema, result } = await callByModel('forecast', { city: 'Oslo' });
    expect(inputSchema).toEqual({ ...TRIP, additionalProperties: false });
    expect(result).toMatchObject({ type: 'tool-result', output: '1 dry in Oslo' });
  });

  it('does not run the tool on bad input', async () => {
    const { result } = await callByModel('forecast', { city: 'Oslo', days: 8 });
    expect(result).toMatchObject({ type: 'tool-error', error: expect.stringContaining('inRange(1, 7)') });
  });

  it('shows the model a union that still passes its alternatives once ai has closed every object', async () => {
    const square = { kind: 'square', side: 3 };
    const { inputSchema, result } = await callByModel('area', square);
    expect([square, { kind: 'square' }].map(validatorOf(inputSchema, 'draft-07'))).toEqual([true, false]);
    expect([inputSchema.type, result.output]).toEqual(['object', 9]);
  });
});

const Chain = allOf({ id: 'number' }, { next: optional(lazy(() => Chain)) });

it.each([
  ['plainObject', 'plainObject'],
  ['jsonObject', 'jsonObject'],
  [
    'a recursive allOf',
    allOf(
      lazy(() => Chain),
      { id: 'integer' },
    ),
  ],
])('lets a model fill %s, although ai closes what says nothing of other keys', async (_name, data) => {
  const shown = await asSchema(toStandard(schema({ data }))).jsonSchema;
  expect(validatorOf(shown, 'draft-07')({ data: { id: 1, next: { id: 2 } } })).toBe(true);
});

describe('an MCP server', () => {
  async function connect(server = createServer()) {
    const [clientEnd, serverEnd] = InMemoryTransport.createLinkedPair();
    const client = new Client({ name: 'test', version: '1.0.0' });
    await Promise.all([server.connect(serverEnd), client.connect(clientEnd)]);
    onTestFinished(() => client.close());
    return client;
  }

  it('lists its tools with their schemas', async () => {
    const [forecast, area] = (await (await connect()).listTools()).tools;
    expect(forecast.inputSchema).toEqual(TRIP);
    expect(forecast.outputSchema.properties).toEqual({ dryDays: { type: 'integer' } });
    expect(area.inputSchema).toMatchObject({ type: 'object', anyOf: { length: 2 } });
  });

  it('runs a call that has no arguments', async () => {
    const server = new McpServer({ name: 'greeter', version: '1.0.0' });
    const inputSchema = toStandard(parser(schema({ name: withDefault('string', 'world') })));
    server.registerTool('greet', { inputSchema }, ({ name }) => ({ content: [{ type: 'text', text: name }] }));
    expect(await (await connect(server)).callTool({ name: 'greet' })).toMatchObject({ content: [{ text: 'world' }] });
  });

  it('runs a tool on parsed input, and on nothing else', async () => {
    const client = await connect();
    const call = (name, input) => client.callTool({ name, arguments: input });
    expect(await call('forecast', { city: 'Oslo' })).toMatchObject({ structuredContent: { dryDays: 1 } });
    expect(await call('area', { kind: 'square', side: 3 })).toMatchObject({ content: [{ text: '9' }] });
    const { isError, content } = await call('forecast', { city: 1 });
    expect([isError, content[0].text]).toEqual([
      true,
      expect.stringMatching(/forecast: city: expected non-empty string/),
    ]);
  });
});
