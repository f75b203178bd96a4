import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { CallToolRequestSchema, ListToolsRequestSchema, type Tool } from '@modelcontextprotocol/sdk/types.js';
import { schema, withDefault } from 'typekit';
import { toJsonSchema } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { expectTypeOf } from 'vitest';

const Greeting = parser(schema({ name: withDefault('non-empty string', 'world') }));
const tools: Tool[] = [{ name: 'greet', inputSchema: { ...toJsonSchema(Greeting), type: 'object' } }];

export function createServer() {
  const server = new Server({ name: 'greeter', version: '1.0.0' }, { capabilities: { tools: {} } });
  server.setRequestHandler(ListToolsRequestSchema, () => ({ tools }));
  server.setRequestHandler(CallToolRequestSchema, ({ params }) => {
    const { name } = Greeting.parse(params.arguments ?? {});
    expectTypeOf(name).toEqualTypeOf<string>();
    return { content: [{ type: 'text', text: `Hello, ${name}` }] };
  });
  return server;
}
