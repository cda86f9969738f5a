// npx tsx examples/agents/mcp.ts
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { guardMcpClient } from 'banister/tools';
import { compare, pipeline, STEPS } from './mailbox.js';

await compare(async (mailTools, guarded) => {
  const server = new McpServer({ name: 'mailbox', version: '1.0.0' });
  for (const { name, description, schema, run } of mailTools) {
    server.registerTool(name, { description, inputSchema: schema }, async (input) => ({
      content: [{ type: 'text', text: await run(input) }],
    }));
  }
  const connection = new Client({ name: 'agent', version: '1.0.0' });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), connection.connect(near)]);

  // A client sees no messages, so each conversation brings a scope of its own.
  const scope = { toolsRead: new Set<string>() };
  const client = guarded ? guardMcpClient(connection, { pipeline, scope }) : connection;
  for (const { name, input } of STEPS) await client.callTool({ name, arguments: input });
  await client.close();
});
