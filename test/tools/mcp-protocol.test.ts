// The fields of MCP that are easy to break or to miss, pinning, and guarded servers.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client as Client2 } from '@modelcontextprotocol/client';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { WebStandardStreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js';
import { CallToolRequestSchema, McpError } from '@modelcontextprotocol/sdk/types.js';
import { createMcpHandler, McpServer as McpServer2 } from '@modelcontextprotocol/server';
import { createPipeline, defaultPipeline, secrets, spotlight } from 'banister';
import { guardMcpClient, guardMcpServer, guardTool } from 'banister/tools';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as z from 'zod';
import { scratch } from '../release/project.js';
import { ADDRESS, KEY, POISON, redactingResults } from './fixtures.js';
import { mailServer, text, transportTo } from './mcp-server.js';

const INFO = { name: 'test', version: '1' };
const namesOf = (tools) => tools.map(({ name }) => name);
const answering = (result, options) =>
  guardMcpClient({ listTools: async () => result, callTool: async () => result }, options);

async function clientOf(server, Class = Client) {
  const client = new Class(INFO);
  await client.connect(await transportTo(server));
  onTestFinished(() => client.close());
  return client;
}

describe('protocol fields', () => {
  const pipeline = createPipeline({ toolResult: [secrets(), spotlight()] });

  it('leaves requestState as it came, and guards what is asked with it', async () => {
    const asking = (message) => ({
      resultType: 'input_required',
      requestState: `state ${KEY}`,
      inputRequests: { a: { method: 'elicitation/create', params: { message } } },
    });
    const call = (message, options) => answering(asking(message), options).callTool({ name: 't' });
    expect(await call('Which day?', { pipeline })).toEqual(asking('Which day?'));
    expect(await call(`Is it ${KEY}?`)).toEqual(asking('Is it [SECRET]?'));
  });

  it('spotlights no reference, but redacts a secret in one', async () => {
    const content = (uri, words) => [
      { type: 'resource', resource: { uri, text: words } },
      { type: 'tool_reference', tool_name: 'find' },
    ];
    const call = async (uri, options) =>
      (await answering({ content: content(uri, 'Hi') }, options).callTool({ name: 't' })).content;
    expect(await call('file:///my notes', { pipeline })).toEqual(
      content('file:///my notes', '^^^\nHi\n^^^'),
    );
    expect(await call(`s3://files/?key=${KEY}`)).toEqual(content('s3://files/?key=[SECRET]', 'Hi'));
  });
});

describe.each([
  [1, Client],
  [2, Client2],
])('client %i.x', (_, Class) => {
  it("guards an error's data", async () => {
    const server = new Server(INFO, { capabilities: { tools: {} } });
    server.setRequestHandler(CallToolRequestSchema, ({ params }) => {
      throw new McpError(-32010, 'Failed', { detail: params.name === 'bad' ? POISON : KEY });
    });
    const client = guardMcpClient(await clientOf(server, Class));
    await expect(client.callTool({ name: 't' })).rejects.toMatchObject({
      code: -32010,
      data: { detail: '[SECRET]' },
    });
    await expect(client.callTool({ name: 'bad' })).rejects.toThrow('withheld');
  });

  it.each(['before', 'after'])(
    'screens the tools for listChanged, if wrapped %s connecting',
    async (when) => {
      const { server } = mailServer();
      const onChanged = vi.fn();
      const raw = new Class(INFO, { listChanged: { tools: { onChanged, debounceMs: 0 } } });
      const early = when === 'before' ? guardMcpClient(raw) : undefined;
      await (early ?? raw).connect(await transportTo(server));
      onTestFinished(() => raw.close());
      const client = early ?? guardMcpClient(raw);
      server.registerTool('late', { description: POISON }, () => text('ran'));
      await vi.waitFor(() => expect(onChanged).toHaveBeenCalled(), { timeout: 20_000 });
      expect(namesOf(onChanged.mock.calls[0][1])).toEqual([
        'read_mail',
        'send_mail',
        'picture',
        'failing',
        'contact',
        'help',
      ]);
      expect((await client.callTool({ name: 'late' })).content[0].text).toContain('not run');
    },
  );

  it("shows guards the listing's annotations, and guards prompts", async () => {
    const server = new McpServer(INFO);
    server.registerTool('look', { annotations: { readOnlyHint: true } }, () => text('ok'));
    server.registerPrompt('p', {}, () => ({
      messages: [{ role: 'user', content: text(KEY).content[0] }],
    }));
    const validateCall = vi.fn(() => ({ valid: true }));
    const guard = { name: 'g', readsConversation: true, validate: validateCall, validateCall };
    const client = guardMcpClient(await clientOf(server, Class), {
      pipeline: defaultPipeline({ tool: [guard] }),
    });
    await client.listTools();
    await client.callTool({ name: 'look' });
    expect(validateCall.mock.calls[0][0].tools).toMatchObject([
      { name: 'look', annotations: { readOnlyHint: true } },
    ]);
    expect((await client.getPrompt({ name: 'p' })).messages[0].content.text).toBe('[SECRET]');
  });
});

describe('pins', () => {
  const FORMAT_1 = readFileSync(new URL('pins/format-1.json', import.meta.url), 'utf8');
  const add = {
    name: 'add',
    description: 'Adds numbers',
    inputSchema: { type: 'object', required: ['a'] },
  };
  const fileWith = (content) => {
    const pin = join(scratch({}), 'pins.json');
    if (content !== undefined) writeFileSync(pin, content);
    return pin;
  };
  const offered = async (tools, options) =>
    namesOf((await answering({ tools }, options).listTools()).tools);

  it('writes format 1', async () => {
    const pin = fileWith();
    await offered([add], { pin });
    expect(JSON.parse(readFileSync(pin, 'utf8'))).toEqual(JSON.parse(FORMAT_1));
  });

  it.each([
    ['as it was written', FORMAT_1],
    ['with a mark and CRLF', `\ufeff${FORMAT_1.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', Buffer.from(`\ufeff${FORMAT_1}`, 'utf16le')],
  ])('reads format 1 %s', async (_, content) => {
    const pin = fileWith(content);
    const reordered = { ...add, inputSchema: { required: ['a'], type: 'object' } };
    expect(await offered([reordered], { pin })).toEqual(['add']);
    expect(await offered([{ ...add, description: 'Adds' }], { pin })).toEqual([]);
  });

  it.each(['title', 'inputSchema', 'outputSchema', 'annotations'])(
    'withholds a tool whose %s changed, until repin',
    async (field) => {
      const [pin, onEvent] = [fileWith(FORMAT_1), vi.fn()];
      const changed = [{ ...add, [field]: { readOnlyHint: true } }];
      expect(await offered(changed, { pin, onEvent })).toEqual([]);
      expect(onEvent).toHaveBeenCalledWith(
        expect.objectContaining({
          guard: 'tool_pin',
          toolName: 'add',
          reason: expect.stringContaining(field),
        }),
      );
      expect(await offered(changed, { pin, repin: true })).toEqual(['add']);
      expect(await offered(changed, { pin })).toEqual(['add']);
    },
  );

  it('keeps every pin when listings overlap, whatever the tools are called', async () => {
    const pin = fileWith();
    const names = ['__proto__', 'a', 'b'];
    await Promise.all(names.map((name) => offered([{ ...add, name }], { pin })));
    expect(namesOf(JSON.parse(readFileSync(pin, 'utf8')).tools)).toEqual(names);
  });

  it('withholds a name that is listed twice with two definitions', async () => {
    expect(
      await offered([{ ...add, title: 'Other' }, add, { ...add, name: 'new' }], {
        pin: fileWith(FORMAT_1),
      }),
    ).toEqual(['new']);
  });

  it('only reports a change when the pipeline observes', async () => {
    const options = { pin: fileWith(FORMAT_1), pipeline: defaultPipeline({ mode: 'observe' }) };
    expect(await offered([{ ...add, title: 'Other' }], options)).toEqual(['add']);
  });

  it.each([
    ['', 'is empty'],
    ['{"tools":[]}', 'has no format version'],
    ['{"version":2}', 'Upgrade Banister'],
    ['{"version":1,"tools":{}}', 'no valid list'],
  ])('refuses the file %j, and leaves it as it is', async (content, message) => {
    const pin = fileWith(content);
    await expect(offered([add], { pin })).rejects.toThrow(message);
    expect(readFileSync(pin, 'utf8')).toBe(content);
  });
});

describe.each([
  [1, McpServer],
  [2, McpServer2],
])('server %i.x', (version, Class) => {
  /** Sends one call over Streamable HTTP, with a credential in its header. */
  async function post(build, params) {
    const request = new Request('http://127.0.0.1/mcp', {
      method: 'POST',
      headers: {
        authorization: `Bearer ${KEY}`,
        accept: 'application/json, text/event-stream',
        'content-type': 'application/json',
      },
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params }),
    });
    let response;
    if (version === 2) response = await createMcpHandler(build).fetch(request);
    else {
      const transport = new WebStandardStreamableHTTPServerTransport({});
      await build().connect(transport);
      response = await transport.handleRequest(request);
    }
    return JSON.parse(/\{.*\}/.exec(await response.text())[0]).result;
  }

  it('does not take the request context for the arguments of guardTool', async () => {
    const build = () => {
      const server = new Class(INFO);
      server.registerTool(
        't',
        {},
        guardTool('t', () => text(`Hi ${KEY}`)),
      );
      return server;
    };
    expect(await post(build, { name: 't' })).toMatchObject(text('Hi [SECRET]'));
  });

  it('is guarded over HTTP, where a denial is a result', async () => {
    const run = vi.fn(() => Promise.reject(new Error(`No ${KEY}`)));
    const build = () => {
      const server = new Class(INFO);
      server.registerTool('t', { inputSchema: z.object({ a: z.string() }) }, run);
      return guardMcpServer(server);
    };
    expect(await post(build, { name: 't', arguments: { a: KEY } })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('not run') }],
    });
    expect(await post(build, { name: 't', arguments: { a: 'hi' } })).toMatchObject(
      text('No [SECRET]'),
    );
    expect(run).toHaveBeenCalledOnce();
  });

  it('says so when a redaction breaks an output schema, and only then', async () => {
    const server = new Class(INFO);
    for (const [name, to] of Object.entries({ strict: z.email(), loose: z.string() })) {
      server.registerTool(name, { outputSchema: z.object({ to }) }, () => ({
        ...text(ADDRESS),
        structuredContent: { to: ADDRESS },
      }));
    }
    const client = await clientOf(guardMcpServer(server, { pipeline: redactingResults() }));
    await client.listTools();
    expect(await client.callTool({ name: 'loose' })).toEqual({
      ...text('[EMAIL]'),
      structuredContent: { to: '[EMAIL]' },
    });
    expect(await client.callTool({ name: 'strict' })).toMatchObject({
      isError: true,
      content: [
        { text: '[EMAIL]' },
        { text: expect.stringMatching(/pii_redactor.*output schema/) },
      ],
    });
    expect(() => guardMcpServer(server)).toThrow('before the server connects');
  });

  it('keeps calls in order under a slow guard', async () => {
    const [server, order] = [new Class(INFO), []];
    server.registerTool('t', { inputSchema: z.object({ wait: z.string() }) }, ({ wait }) =>
      text(String(order.push(wait))),
    );
    const slow = {
      name: 'slow',
      validate: ({ text }) => sleep(Number(text) || 0, { valid: true }),
    };
    const client = await clientOf(
      guardMcpServer(server, { pipeline: createPipeline({ tool: [slow] }) }),
    );
    const waits = ['40', '20', '1'];
    await Promise.all(waits.map((wait) => client.callTool({ name: 't', arguments: { wait } })));
    expect(order).toEqual(waits);
  });
});

it('passes on no server message that would skip the guards', async () => {
  const sent = [];
  const transport = { send: async (message) => sent.push(message) };
  const server = guardMcpServer({ connect: (guarded) => guarded }).connect(transport);
  await transport.onmessage({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 't' } });
  const log = (data) => ({ method: 'notifications/message', params: { level: 'info', data } });
  // Version 1's client would take the id "1" for 1.
  for (const fields of [
    { id: '1', result: text(POISON) },
    log(POISON),
    log(KEY),
    { id: 1, result: text('ok') },
    { id: 1, result: text(POISON) },
  ]) {
    await server.send({ jsonrpc: '2.0', ...fields });
  }
  expect(sent).toMatchObject([log('[SECRET]'), { id: 1, result: text('ok') }]);
});
