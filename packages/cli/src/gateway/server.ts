// The gateway's HTTP server: its address, its health route and its shutdown.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { errorCode } from './log.js';
import { OpenResponses } from './open-responses.js';
import { type RelayContext, relay } from './relay.js';
import { Upstream } from './upstream.js';

export interface GatewayOptions extends Omit<RelayContext, 'upstream'> {
  readonly host: string;
  readonly port: number;
}

export interface Gateway {
  readonly url: string;
  /** Takes no new connections, and settles once the requests under way have ended. */
  drain(): Promise<void>;
  /** Cuts the requests that a drain is still waiting for, and tells how many there were. */
  cut(): number;
}

const HEALTH_ROUTE = /^\/healthz?(?:\?|$)/;
/** Load balancers reuse a connection for up to a minute, and must be the first to give it up. */
const KEEP_ALIVE_MS = 75_000;
const CONNECTION_BACKLOG = 4096;

export async function startGateway({ host, port, ...options }: GatewayOptions): Promise<Gateway> {
  const context = { ...options, upstream: new Upstream(options.address.origin) };
  const open = new OpenResponses();
  let isDraining = false;

  function closeUnusedIfDraining(): void {
    if (!isDraining) return;
    if (open.size === 0) server.closeAllConnections();
    else server.closeIdleConnections();
  }

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    open.add(response, closeUnusedIfDraining);
    if (isDraining) response.shouldKeepAlive = false;
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    if (!isRead || !HEALTH_ROUTE.test(request.url ?? '')) {
      return void relay(context, request, response);
    }
    response.writeHead(isDraining ? 503 : 200, { 'content-type': 'application/json' });
    response.end(JSON.stringify({ status: isDraining ? 'draining' : 'ok' }));
  });

  await once(server.listen({ host, port, backlog: CONNECTION_BACKLOG }), 'listening');
  // Running out of file descriptors loses one connection, and must not end the others.
  server.on('error', (error) => context.log('server_error', { error: errorCode(error) }));
  const bound = server.address() as AddressInfo;

  return {
    url: `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    async drain() {
      isDraining = true;
      open.stopKeepAlive();
      const closed = new Promise((resolve) => server.close(resolve));
      closeUnusedIfDraining();
      await closed;
      await context.upstream.close();
    },
    cut() {
      const count = open.size;
      server.closeAllConnections();
      return count;
    },
  };
}
