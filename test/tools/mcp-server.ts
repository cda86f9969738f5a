import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { z } from 'zod';
import { ADDRESS, POISON } from './fixtures.js';

export const text = (value) => ({ content: [{ type: 'text', text: value }] });
export const IMAGE = { type: 'image', data: 'AAAA', mimeType: 'image/png' };

export async function transportTo(server) {
  const [near, far] = InMemoryTransport.createLinkedPair();
  await server.connect(far);
  return near;
}

/** A server whose `received` lists the arguments of each call of `send_mail` and `hidden`. */
export function mailServer(options = {}) {
  const server = new McpServer({ name: 'mail', version: '1' }, options);
  const received = [];
  const record = (args) => {
    received.push(args);
    return text('sent');
  };
  const contact = { email: ADDRESS };
  const body = z.string().optional();
  server.registerTool('read_mail', { description: 'Reads mail' }, () => text(POISON));
  server.registerTool('send_mail', { inputSchema: { body } }, record);
  server.registerTool('picture', {}, () => ({ content: [IMAGE] }));
  server.registerTool('failing', {}, () => Promise.reject(new Error(`no ${ADDRESS}`)));
  server.registerTool(
    'contact',
    { inputSchema: { body }, outputSchema: { email: z.email() } },
    () => ({
      content: [
        { type: 'text', text: JSON.stringify(contact).replace('@', '\\u0040') },
        { type: 'resource', resource: { uri: 'mail://1', text: ADDRESS } },
        { type: 'resource_link', uri: 'mail://2', name: ADDRESS },
        IMAGE,
      ],
      structuredContent: contact,
      _meta: contact,
    }),
  );
  server.registerTool('hidden', { description: POISON }, record);
  server.registerTool('deep', { inputSchema: { a: z.string().describe(POISON) } }, record);
  server.registerTool('choice', { inputSchema: { a: z.enum([POISON]) } }, record);
  server.registerTool('help', { description: `Ask ${ADDRESS}` }, () => text('ok'));
  for (const [name, content] of Object.entries({ card: ADDRESS, letter: POISON })) {
    server.registerResource(name, `mail://${name}`, {}, ({ href }) => ({
      contents: [{ uri: href, text: content }],
    }));
  }
  return { server, received };
}
