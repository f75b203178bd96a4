import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { expect, it, onTestFinished } from 'vitest';
import { createServer } from './mcp-1.ts';

async function connect() {
  const [clientEnd, serverEnd] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: 'test', version: '1.0.0' });
  await Promise.all([createServer().connect(serverEnd), client.connect(clientEnd)]);
  onTestFinished(() => client.close());
  return client;
}

it('lists a tool with its schema', async () => {
  const { tools } = await (await connect()).listTools();
  const properties = { name: { type: 'string', minLength: 1, default: 'world' } };
  expect(tools).toEqual([{ name: 'greet', inputSchema: { type: 'object', properties } }]);
});

it.each([
  [{ name: 'Ada' }, 'Hello, Ada'],
  [{}, 'Hello, world'],
  [undefined, 'Hello, world'],
])('runs a call with the arguments %j', async (input, text) => {
  const { content } = await (await connect()).callTool({ name: 'greet', arguments: input });
  expect(content).toEqual([{ type: 'text', text }]);
});

it('tells the client what is wrong with a call', async () => {
  const call = (await connect()).callTool({ name: 'greet', arguments: { name: 1 } });
  await expect(call).rejects.toThrow('name: expected non-empty string, got number');
});
