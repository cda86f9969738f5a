import type { IncomingMessage, ServerResponse } from 'node:http';
import { functionOption, optionsObject, parseOptions } from '@banister/core/internal';
import {
  type Call,
  errorBody,
  type Guardrails,
  type HttpGuardOptions,
  httpShape,
  openCall,
  type Problem,
  policyOf,
  problemOf,
} from '@banister/http/internal';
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

function sendProblem(response: ServerResponse, problem: Problem): void {
  const body = JSON.stringify(errorBody(problem));
  response.statusCode = problem.status;
  response.setHeader('content-type', 'application/json; charset=utf-8');
  response.setHeader('content-length', Buffer.byteLength(body));
  response.end(body);
}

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
  const schema = optionsObject({
    ...httpShape<Req>(),
    onBlock: functionOption<NonNullable<typeof options>['onBlock']>().optional(),
  });
  const settings = parseOptions('createGuardMiddleware', schema, options);

  /** Throws what is no refusal, or what the policy says to throw. */
  async function refuse(
    call: Call,
    error: unknown,
    side: 'input' | 'output',
    request: Req,
    response: Res,
  ) {
    const problem = problemOf(error, side);
    if (!problem) throw error;
    call.report.blocked = problem;
    const policy = policyOf(error);
    // Express's own error handler reads the status from the error.
    if (policy === 'exception') throw Object.assign(error as Error, { status: problem.status });
    if (settings.onBlock) await settings.onBlock(problem, request, response);
    if (response.headersSent) return;
    if (policy === 'refrain') response.writeHead(204).end();
    else sendProblem(response, problem);
  }

  /** Tells whether the request may go on. */
  async function admit(request: Req & NodeRequest, response: Res & NodeResponse, next: Next) {
    const controller = new AbortController();
    let guard: ResponseGuard | undefined;
    // The request's own `close` says only that its body has been read.
    response.once('close', () => {
      // Discards a body that was put back and never read.
      request.resume();
      if (response.writableFinished) return;
      controller.abort();
      guard?.cancel();
    });
    const call = await openCall(settings, request, controller);
    response.locals ??= {};
    response.locals.guardrails = call.report;
    try {
      await guardRequest(call, request);
    } catch (error) {
      if (!controller.signal.aborted) await refuse(call, error, 'input', request, response);
      return false;
    }
    guard = new ResponseGuard(call, request, response, {
      refuse: (error, direct) => refuse(call, error, 'output', request, direct as Res),
      next: (error) => (request.next ?? next)(error),
    });
    return !controller.signal.aborted;
  }

  // Express 4 does not catch a rejected promise.
  return (request, response, next) => {
    admit(request, response, next).then((mayGoOn) => mayGoOn && next(), next);
  };
}

let standard: GuardMiddleware | undefined;

/**
 * Middleware that guards requests and replies with `defaultPipeline()`.
 *
 * @example
 * app.use(guardMiddleware);
 */
export const guardMiddleware: GuardMiddleware = (request, response, next) => {
  standard ??= createGuardMiddleware();
  standard(request, response, next);
};
