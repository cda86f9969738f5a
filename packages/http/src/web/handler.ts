import { createHttpGuard, type HttpExchange } from '../http-guard.js';
import type { HttpGuardOptions } from '../options.js';
import type { Problem } from '../problem.js';
import type { Guardrails } from '../report.js';
import { guardRequest } from './request.js';
import { guardResponse } from './response.js';

type MaybeResponse = Response | undefined;

export interface GuardHandlerOptions<Req extends Request = Request> extends HttpGuardOptions<Req> {
  /** Answers in place of the default error. If it gives nothing, the default follows. */
  readonly onBlock?: (problem: Problem, request: Req) => MaybeResponse | Promise<MaybeResponse>;
}

const reports = /* @__PURE__ */ new WeakMap<Request, Guardrails>();

/**
 * What the guards made of a request that went through `guardHandler`.
 *
 * @example
 * guardHandler((request) => fetch(url, { signal: guardrailsOf(request)?.signal }));
 */
export const guardrailsOf = (request: Request): Guardrails | undefined => reports.get(request);

/**
 * Guards the requests and replies of a web-standard handler. Further arguments go on to it.
 *
 * @example
 * export const POST = guardHandler(async (request) => Response.json(await answer(request)));
 */
export function guardHandler<Req extends Request = Request, Rest extends unknown[] = []>(
  handler: (request: Req, ...rest: Rest) => Response | Promise<Response>,
  options?: GuardHandlerOptions<Req>,
): (request: Req, ...rest: Rest) => Promise<Response> {
  if (typeof handler !== 'function')
    throw new TypeError('guardHandler: expected a function from Request to Response');
  const guard = createHttpGuard(options, 'guardHandler');

  /** Throws what is no refusal, or what the policy says to throw. */
  async function refuse(
    exchange: HttpExchange,
    error: unknown,
    side: 'input' | 'output',
    request: Req,
  ) {
    exchange.abort();
    const { problem, isThrown, status, body } = exchange.refusalFor(error, side);
    if (isThrown) throw error;
    const custom = await options?.onBlock?.(problem, request);
    const headers = body === undefined ? undefined : { 'content-type': 'application/json' };
    return custom || new Response(body, { status, headers });
  }

  return async (request, ...rest) => {
    const { headers, signal, url } = request;
    const exchange = await guard.open(request, { headers, url });
    signal.throwIfAborted();
    signal.addEventListener('abort', () => exchange.abort(signal.reason), { once: true });
    reports.set(request, exchange.report);
    let guarded: Req;
    try {
      guarded = await guardRequest(exchange, request);
    } catch (error) {
      return refuse(exchange, error, 'input', request);
    }
    reports.set(guarded, exchange.report);
    const response = await handler(guarded, ...rest);
    return guardResponse(exchange, response).catch((error) =>
      refuse(exchange, error, 'output', request),
    );
  };
}
