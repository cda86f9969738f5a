import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { createVault } from '@banister/core';
import { type GuardMcpOptions, guardMcpServer } from '@banister/tools';
import { linesOf, type Message, messagesIn, writeMessage } from './lines.js';
import { startServer } from './server-process.js';

/** The part of an MCP transport that the proxy uses. */
interface Transport {
  send(message: Message): Promise<void>;
  onmessage?(message: Message): Promise<void>;
  onerror?(error: unknown): void;
}

const PARSE_ERROR = { jsonrpc: '2.0', id: null, error: { code: -32700, message: 'Parse error' } };
/** How long a server's output may stay open and silent after the server has exited. */
const SILENCE_MS = 500;

/** Ends this process as the server ended. The code is for a signal that Node does not die of. */
function passOn(exit: number | NodeJS.Signals): number {
  if (typeof exit === 'number') return exit;
  // Node starts its debugger at SIGUSR1.
  if (exit !== 'SIGUSR1') process.kill(process.pid, exit);
  return 128 + constants.signals[exit];
}

/** Relays between this process's standard streams and the server. Gives the server's exit code. */
export async function runProxy(
  command: readonly string[],
  options: GuardMcpOptions,
  warn: (problem: unknown) => void,
): Promise<number> {
  const { child, exit } = await startServer(command);
  const client: Transport = {
    send: (message) => writeMessage(process.stdout, message),
    onerror: warn,
  };
  // To the guard, the child is a server that is being connected to the client's transport.
  const relay = {
    connect(guarded: Transport) {
      guarded.onmessage = (message) => writeMessage(child.stdin, message);
      return guarded;
    },
  };
  // The proxy cannot tell one conversation from the next, so its whole life counts as one.
  const session = { scope: { toolsRead: new Set<string>() }, vault: createVault() };
  const toClient = guardMcpServer(relay, { ...options, ...session }).connect(client);

  async function relayFromClient(): Promise<void> {
    for await (const line of linesOf(process.stdin)) {
      const messages = messagesIn(line);
      if (!messages) await client.send(PARSE_ERROR);
      for (const message of messages ?? []) await client.onmessage?.(message);
    }
  }

  let linesRead = 0;
  let linesDone = 0;
  async function relayFromServer(): Promise<void> {
    for await (const line of linesOf(child.stdout)) {
      linesRead++;
      const messages = messagesIn(line);
      if (!messages)
        warn(
          `The server wrote a line of ${line.length} characters that is not JSON-RPC. It was dropped.`,
        );
      for (const message of messages ?? []) await toClient.send(message).catch(warn);
      linesDone++;
    }
  }

  let isOver = false;
  const fail = (error: unknown) => {
    if (isOver) return;
    warn(error);
    child.kill();
  };
  relayFromClient()
    .catch(fail)
    .finally(() => child.stdin.end());
  const drained = relayFromServer().then(
    () => true,
    (error) => fail(error) ?? true,
  );

  const status = await exit;
  // The server's last messages still go out. A process that it left behind may hold its output open.
  for (let seen = -1; seen !== linesRead || linesDone < linesRead; ) {
    seen = linesDone;
    if (await Promise.race([drained, sleep(SILENCE_MS, false, { ref: false })])) break;
  }
  isOver = true;
  child.stdout.destroy();
  process.stdin.destroy();
  return passOn(status);
}
