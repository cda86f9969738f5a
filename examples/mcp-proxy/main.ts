// npx tsx examples/mcp-proxy/main.ts
// An ordinary MCP client starts its server through `banister mcp`.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';

const pathTo = (file: string) => fileURLToPath(new URL(file, import.meta.url));
const folder = await mkdtemp(join(tmpdir(), 'banister-'));

async function connect(...serverFlags: string[]): Promise<Client> {
  const banister = [pathTo('../../dist/cli/bin.js'), 'mcp', '--pin', join(folder, 'pins.json')];
  const server = [process.execPath, '--import', 'tsx', pathTo('notes-server.ts'), ...serverFlags];
  const client = new Client({ name: 'example', version: '1.0.0' });
  const args = [...banister, '--', ...server];
  await client.connect(new StdioClientTransport({ command: process.execPath, args }));
  const { tools } = await client.listTools();
  console.log(`Tools: ${tools.map(({ name }) => name).join(', ')}`);
  return client;
}

const client = await connect();
for (const name of ['deploy', 'shared']) {
  const { content } = await client.callTool({ name: 'read_note', arguments: { name } });
  console.log(`${name}: ${(content as { text: string }[])[0]?.text}`);
}
await client.close();

console.log('After an update of the server:');
await (await connect('--updated')).close();
await rm(folder, { recursive: true });
