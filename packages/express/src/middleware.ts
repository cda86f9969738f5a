import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  createHttpGuard,
  type Guardrails,
  type HttpExchange,
  type HttpGuardOptions,
  type Problem,
} from '@banister/http';
import { decompressBrotli } from './brotli.js';
import { turnIntoHashTable } from './hash-table.js';
import { isAppWide } from './mount.js';
import { guardRequest } from './request.js';
import { ResponseGuard } from './response.js';
import type { Next, NodeRequest, NodeResponse } from './types.js';

declare global {
  namespace Express {
    interface Locals {
      /** Set by Banister's middleware. */
      guardrails: Guardrails;
    }
  }
}

export interface GuardMiddlewareOptions<Req = IncomingMessage, Res = ServerResponse>
  extends HttpGuardOptions<Req> {
  /** Answers in place of the default error. If it sends nothing, the default follows. */
  readonly onBlock?: (problem: Problem, request: Req, response: Res) => unknown;
}

export type GuardMiddleware<Req = IncomingMessage, Res = ServerResponse> = (
  request: Req,
  response: Res,
  next: Next,
) => void;

function sendAnswer(response: ServerResponse, status: number, json: string | undefined): void {
  response.statusCode = status;
  if (json !== undefined) {
    response.setHeader('content-type', 'application/json; charset=utf-8');
    response.setHeader('content-length', Buffer.byteLength(json));
  }
  response.end(json);
}

const hasClientLeft = (request: NodeRequest, response: NodeResponse) =>
  Boolean(response.destroyed || request.stream?.destroyed || request.socket?.destroyed);

/**
 * Makes middleware that guards the requests and replies of whatever is mounted after it.
 *
 * @example
 * app.use('/api/chat', createGuardMiddleware({ pipeline, trustSystem: false }));
 */
export function createGuardMiddleware<
  Req extends IncomingMessage = IncomingMessage,
  Res extends ServerResponse = ServerResponse,
>(options?: GuardMiddlewareOptions<Req, Res>): GuardMiddleware<Req, Res> {
  const httpGuard = createHttpGuard(options, 'createGuardMiddleware');

  /** Throws what is no refusal, or what the policy says to throw. */
  async function refuse(
    exchange: HttpExchange,
    error: unknown,
    side: 'input' | 'output',
    request: Req,
    response: Res,
  ) {
    const { problem, isThrown, status, body } = exchange.refusalFor(error, side);
    // Express's own error handler reads the status from the error.
    if (isThrown) throw Object.assign(error as Error, { status });
    if (options?.onBlock) await options.onBlock(problem, request, response);
    if (!response.headersSent) sendAnswer(response, status, body);
  }

  /** Tells whether the request may go on. */
  async function admit(request: Req & NodeRequest, response: Res & NodeResponse, next: Next) {
    turnIntoHashTable(request, 'httpVersionMinor');
    turnIntoHashTable(response, 'sendDate');
    const info = {
      headers: request.headers,
      url: request.url,
      isAppWide: isAppWide(request, next),
      decompressBrotli,
    };
    const exchange = await httpGuard.open(request, info);
    const { signal } = exchange.report;
    response.locals ??= {};
    response.locals.guardrails = exchange.report;
    if (hasClientLeft(request, response)) {
      exchange.abort();
      return false;
    }
    let guard: ResponseGuard | undefined;
    // The request's own `close` says only that its body has been read.
    response.once('close', () => {
      // This discards a body that was put back and never read.
      request.resume();
      // HTTP/2 counts a reply that the client cancelled as finished.
      if (!response.writableFinished || (request.stream && request.aborted)) {
        exchange.abort();
        guard?.cancel();
        return;
      }
      // Express's request and response outlive their use by a garbage collection or two. Whatever
      // they still refer to is copied with them, which costs more than the checks do.
      exchange.close();
      guard?.close();
    });
    try {
      await guardRequest(exchange, request);
    } catch (error) {
      if (!signal.aborted) await refuse(exchange, error, 'input', request, response);
      return false;
    }
    guard = new ResponseGuard(exchange, request, response, {
      refuse: (error, direct) => refuse(exchange, error, 'output', request, direct as Res),
      next: (error) => (request.next ?? next)(error),
    });
    return !signal.aborted;
  }

  // Express 4 does not catch a rejected promise.
  return (request, response, next) => {
    admit(request, response, next).then((mayGoOn) => mayGoOn && next(), next);
  };
}

let standard: GuardMiddleware | undefined;

/**
 * Middleware that guards requests and replies with `defaultPipeline()`. Mounted on the whole app, it
 * leaves the app's own values, such as passwords and addresses in fields of their own, alone.
 *
 * @example
 * app.use(guardMiddleware);
 */
export const guardMiddleware: GuardMiddleware = (request, response, next) => {
  standard ??= createGuardMiddleware();
  standard(request, response, next);
};
