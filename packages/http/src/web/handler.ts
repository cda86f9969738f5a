import { functionOption, optionsObject, parseOptions } from '@banister/core/internal';
import { type Call, type Guardrails, openCall } from '../call.js';
import { type HttpGuardOptions, httpShape } from '../options.js';
import { errorBody, type Problem, policyOf, problemOf } from '../problem.js';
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
  const schema = optionsObject({
    ...httpShape<Req>(),
    onBlock: functionOption<GuardHandlerOptions<Req>['onBlock']>().optional(),
  });
  const settings = parseOptions('guardHandler', schema, options);

  /** Throws what is no refusal, or what the policy says to throw. */
  async function refuse(call: Call, error: unknown, side: 'input' | 'output', request: Req) {
    call.abort();
    const problem = problemOf(error, side);
    const policy = policyOf(error);
    call.report.blocked = problem;
    if (!problem || policy === 'exception') throw error;
    const custom = await settings.onBlock?.(problem, request);
    if (custom) return custom;
    if (policy === 'refrain') return new Response(null, { status: 204 });
    return Response.json(errorBody(problem), { status: problem.status });
  }

  return async (request, ...rest) => {
    const controller = new AbortController();
    request.signal.throwIfAborted();
    request.signal.addEventListener('abort', () => controller.abort(request.signal.reason), {
      once: true,
    });
    const call = await openCall(settings, request, controller);
    reports.set(request, call.report);
    let guarded: Req;
    try {
      guarded = await guardRequest(call, request);
    } catch (error) {
      return refuse(call, error, 'input', request);
    }
    reports.set(guarded, call.report);
    const response = await handler(guarded, ...rest);
    return guardResponse(call, response).catch((error) => refuse(call, error, 'output', request));
  };
}
