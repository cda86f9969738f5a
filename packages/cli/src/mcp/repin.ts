import type { GuardEvent } from '@banister/core';
import { isRecord, stringifyJson } from '@banister/core/adapter';
import { type GuardMcpOptions, guardMcpClient } from '@banister/tools';
import { linesOf, messagesIn, writeMessage } from './lines.js';
import { type ServerProcess, startServer } from './server-process.js';

interface ToolsPage {
  readonly tools: readonly { readonly name: string }[];
  readonly nextCursor?: string;
}

const TIME_LIMIT_MS = 120_000;
const HANDSHAKE = {
  protocolVersion: '2025-06-18',
  capabilities: {},
  clientInfo: { name: 'banister', version: '1' },
};

/** As much of an MCP client as it takes to list a server's tools. */
async function connect({ child }: ServerProcess) {
  const lines = linesOf(child.stdout);
  let lastId = 0;
  async function request(method: string, params: object): Promise<unknown> {
    const id = ++lastId;
    await writeMessage(child.stdin, { jsonrpc: '2.0', id, method, params });
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const answer = messagesIn(line.value)?.find((one) => one.id === id && !('method' in one));
      if (isRecord(answer?.error))
        throw new Error(`The server refused ${method}: ${answer.error.message}`);
      if (answer) return answer.result;
    }
    throw new Error(`The server did not answer ${method}`);
  }
  await request('initialize', HANDSHAKE);
  await writeMessage(child.stdin, { jsonrpc: '2.0', method: 'notifications/initialized' });
  return {
    listTools: (params: { cursor?: string }) => request('tools/list', params) as Promise<ToolsPage>,
  };
}

/** Pins the server's tools as they are now. Gives the lines of a report, with what changed. */
export async function repin(
  command: readonly string[],
  options: GuardMcpOptions,
): Promise<string[]> {
  const server = await startServer(command);
  const timer = setTimeout(() => server.child.kill(), TIME_LIMIT_MS);
  try {
    const changes = new Map<string | undefined, string | undefined>();
    const onEvent = (event: GuardEvent) => {
      if (event.guard === 'tool_pin') changes.set(event.toolName, event.reason);
      else options.onEvent?.(event);
    };
    const client = guardMcpClient(await connect(server), { ...options, onEvent, repin: true });
    const tools: ToolsPage['tools'][number][] = [];
    let cursor: string | undefined;
    do {
      const page = await client.listTools(cursor === undefined ? {} : { cursor });
      tools.push(...page.tools);
      cursor = page.nextCursor;
    } while (cursor);
    const changed = tools.filter(({ name }) => changes.has(name));
    return [
      ...changed.map(
        (tool) => `${tool.name}: ${changes.get(tool.name)}. It is now:\n  ${stringifyJson(tool)}`,
      ),
      `Pinned in ${options.pin}: ${tools.length} listed, ${changed.length} changed.`,
    ];
  } finally {
    clearTimeout(timer);
    server.child.stdin.end();
    server.child.kill();
    server.child.stdout.destroy();
  }
}
