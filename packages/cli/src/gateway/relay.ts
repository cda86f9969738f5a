// Takes one request through the guards to the provider, and its reply back.
import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { CallBody, CallExchange, CallGuard, CallReply } from '@banister/http';
import { ForwardedCall } from './forwarded-call.js';
import { headersForClient } from './headers.js';
import { errorCode, type Log, logRequest, type RequestRecord } from './log.js';
import { parseTarget, redirectWithin, type UpstreamAddress } from './target.js';
import { endOfTurn } from './turn.js';
import type { Upstream } from './upstream.js';

export interface RelayContext {
  readonly address: UpstreamAddress;
  readonly upstream: Upstream;
  readonly log: Log;
  /** Gives the guard of the policy that is in force now. */
  currentGuard(): CallGuard<undefined>;
}

const FAILURES = {
  gateway_bad_target: [400, 'The request must name a plain path, without a host or dot segments'],
  gateway_no_websocket: [501, 'The gateway cannot guard a WebSocket'],
  gateway_redirect: [502, 'The upstream redirected to an address outside itself'],
  gateway_upstream_failed: [502, 'The upstream could not be reached, or broke off its reply'],
} as const;

function fail(response: ServerResponse, record: RequestRecord, code: keyof typeof FAILURES): void {
  const [status, message] = FAILURES[code];
  const type = status < 500 ? 'invalid_request_error' : 'api_error';
  record.error ??= code;
  response.writeHead(status, {
    'content-type': 'application/json',
    'x-banister-request-id': record.id,
    ...(code !== 'gateway_upstream_failed' && { 'x-should-retry': 'false' }),
  });
  response.end(JSON.stringify({ type: 'error', error: { type, code, message } }));
}

const isStream = (body: CallReply['body']): body is CallBody =>
  typeof body === 'object' && 'read' in body;

const drained = (response: ServerResponse) =>
  new Promise<void>((resolve) => {
    const done = () => {
      response.off('drain', done).off('close', done);
      resolve();
    };
    response.on('drain', done).on('close', done);
  });

/** The next chunk is read only once the client has taken the last, so a slow client slows the provider. */
async function pump(body: CallBody, response: ServerResponse): Promise<void> {
  try {
    for (let chunk = await body.read(); chunk !== undefined; chunk = await body.read()) {
      if (response.destroyed) return body.cancel();
      if (!response.write(chunk)) await drained(response);
    }
  } catch (error) {
    body.cancel();
    throw error;
  }
  response.end();
}

function clientHeaders(reply: CallReply, { report }: CallExchange, id: string) {
  const headers = headersForClient(reply.headers);
  headers['x-banister-request-id'] = id;
  if (report.skipped.length > 0) {
    headers['x-banister-skipped'] = [...new Set(report.skipped.map(({ body }) => body))].join(', ');
  }
  return headers;
}

async function answer(
  { address, upstream, currentGuard }: RelayContext,
  request: IncomingMessage,
  response: ServerResponse,
  record: RequestRecord,
): Promise<void> {
  const target = parseTarget(request.url ?? '');
  if (!target) return fail(response, record, 'gateway_bad_target');
  record.path = target.path;
  if (/websocket/i.test(request.headers.upgrade ?? '')) {
    return fail(response, record, 'gateway_no_websocket');
  }
  await endOfTurn();
  if (request.destroyed || response.destroyed) throw new Error('The client has left');
  const call = new ForwardedCall(request, address.basePath + target.path, target.query, upstream);
  const exchange = await currentGuard().open(undefined, call);
  record.exchange = exchange;
  response.on('close', () => response.writableFinished || exchange.abort());

  const reply = await exchange.run();
  const { status, body } = reply;
  const headers = clientHeaders(reply, exchange, record.id);
  if (status >= 300 && status < 400 && headers.location !== undefined) {
    headers.location = redirectWithin(address, call.path, String(headers.location));
    if (headers.location === undefined) {
      exchange.abort();
      return fail(response, record, 'gateway_redirect');
    }
  }
  if (!isStream(body)) {
    if (body !== undefined) headers['content-length'] = String(Buffer.byteLength(body));
    return void response.writeHead(status, headers).end(body);
  }
  response.writeHead(status, headers);
  // A client waits for the head of a stream, and the first text may be a long time in coming.
  if (headers['content-length'] === undefined) response.flushHeaders();
  await pump(body, response);
}

/** It never rejects: whatever goes wrong is answered and logged. */
export async function relay(
  context: RelayContext,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { method } = request;
  const record: RequestRecord = { id: randomUUID(), method, startedAt: performance.now() };
  try {
    await answer(context, request, response, record);
  } catch (error) {
    record.error = response.destroyed ? 'client_left' : errorCode(error);
    record.exchange?.abort();
    // Cutting the connection is the only way left to tell the client that the reply is not whole.
    if (response.headersSent || response.destroyed) response.destroy();
    else fail(response, record, 'gateway_upstream_failed');
  }
  // What is left of a refused body is discarded, so that the client can finish sending and read on.
  if (!request.readableEnded) request.unpipe().resume();
  logRequest(context.log, record, response.headersSent ? response.statusCode : undefined);
}
