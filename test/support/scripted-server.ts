// What the loopback models share: the server, the queue of replies and the record of requests.
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

export const API_KEY = 'loopback-key';

/** `listener` takes its replies from `queue` and adds to `requests`. `url` ends in `basePath`. */
export async function startScriptedServer<Reply, Request>(
  { basePath, queue, requests }: { basePath: string; queue: Reply[]; requests: Request[] },
  listener: RequestListener,
) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    origin,
    url: origin + basePath,
    apiKey: API_KEY,
    requests,
    /** Queues replies. They are used before a script function is asked. */
    reply(...replies: Reply[]) {
      queue.push(...replies);
    },
    /** Forgets the queue and the requests. */
    reset() {
      queue.length = 0;
      requests.length = 0;
    },
    close() {
      server.closeAllConnections();
      return new Promise<void>((resolve) => server.close(() => resolve()));
    },
  };
}
