import { isRecord, parseOptions } from '@banister/core/adapter';
import { facade } from '../overlay.js';
import { Connection, type Message } from './connection.js';
import { type GuardMcpOptions, guardMcpOptions } from './options.js';
import { createQueue } from './queue.js';

/** A server of `@modelcontextprotocol/sdk` 1 or `@modelcontextprotocol/server` 2. */
export interface McpServerLike {
  connect(transport: never): unknown;
}

type Receiver = (message: Message, ...details: unknown[]) => unknown;

interface Transport {
  send(message: Message, ...options: unknown[]): Promise<void>;
  onmessage?: Receiver;
  onerror?(error: unknown): void;
}

function guardTransport(transport: Transport, options: GuardMcpOptions): Transport {
  const connection = new Connection(options);
  // Guards take varying time, and messages must keep their order.
  const [inward, outward] = [createQueue(), createQueue()];
  const report = (error: unknown) => transport.onerror?.(error);
  let receive = transport.onmessage;

  // The promise lets a transport that awaits this handler slow its reading down.
  transport.onmessage = (message, ...details) =>
    inward(async () => {
      const { forward, answer } = await connection.fromClient(message);
      if (answer) outward(() => transport.send(answer)).catch(report);
      if (forward) await receive?.(forward, ...details);
    }).catch(report);

  const send: Transport['send'] = async (message, ...options) => {
    // Only the start of each sending is queued. Over HTTP, one slow stream must not hold the others.
    const { sending } = await outward(async () => {
      const { forward, answer } = await connection.fromServer(message);
      if (answer) inward(async () => receive?.(answer)).catch(report);
      return { sending: forward && transport.send(forward, ...options) };
    });
    await sending;
  };

  return new Proxy(facade(transport, { send }), {
    get: (target, key) => (key === 'onmessage' ? receive : Reflect.get(target, key)),
    set(_, key, value) {
      if (key !== 'onmessage') return Reflect.set(transport, key, value);
      receive = value;
      return true;
    },
  });
}

/**
 * Guards everything that an MCP server receives and sends, over any transport. It changes the
 * server and gives it back. Call it before `connect`.
 *
 * @example
 * await guardMcpServer(server, { pipeline }).connect(new StdioServerTransport());
 */
export function guardMcpServer<Server extends McpServerLike>(
  server: Server,
  options?: GuardMcpOptions,
): Server {
  // An `McpServer` connects through the plain `Server` inside it.
  const inner: unknown = isRecord(server) && isRecord(server.server) ? server.server : server;
  if (!isRecord(inner) || typeof inner.connect !== 'function') {
    throw new TypeError('guardMcpServer: expected an MCP server');
  }
  if (inner.transport) throw new TypeError('guardMcpServer: call it before the server connects');
  const settings = parseOptions('guardMcpServer', guardMcpOptions, options);
  const connect = inner.connect.bind(inner);
  inner.connect = (transport: Transport, ...rest: unknown[]) =>
    connect(guardTransport(transport, settings), ...rest);
  return server;
}
