// The host-neutral API. The Express middleware and `guardHandler` are both written on it.
import { optionsObject, parseOptions } from '@banister/core/adapter';
import type { HeaderSource } from './body/media-type.js';
import { openContext, type RequestContext, type RequestInfo } from './context.js';
import { type HttpGuardOptions, httpShape } from './options.js';
import { type Problem, policyOf, problemOf } from './problem.js';
import { errorBodyFor } from './protocols/error-body.js';
import { needsFirstChunk, type ReplyStart } from './reply/head.js';
import { openReply, type ReplyGuard } from './reply/index.js';
import type { Guardrails } from './report.js';
import type { CheckedBody } from './request/body.js';
import {
  type CheckedParsedBody,
  checkParsedBody,
  checkUnreadBody,
  type UnreadBody,
} from './request/index.js';

/** How a host answers a request or a reply that was refused. */
export interface HttpRefusal {
  readonly problem: Problem;
  /** The guard's policy is `exception`: pass the error to the app's error handler, and send nothing. */
  readonly isThrown: boolean;
  readonly status: number;
  /** JSON text, or nothing for an empty answer. */
  readonly body: string | undefined;
}

/** One request and its reply. A method that checks something throws if it is refused. */
export class HttpExchange {
  readonly #context: RequestContext;

  constructor(context: RequestContext) {
    this.#context = context;
  }

  /** What the guards have made of the request and its reply. Give it to the app. */
  get report(): Guardrails {
    return this.#context.report;
  }

  /** Whether the guards can change or refuse the reply. */
  get enforcesReply(): boolean {
    return this.#context.enforcesReply;
  }

  /** Guards a body that no parser has read. Gives nothing if it goes by unread. */
  checkBody(body: UnreadBody): Promise<CheckedBody | undefined> {
    return checkUnreadBody(this.#context, body);
  }

  /** Guards what the host's parser made of the body: a JSON value, a string or bytes. */
  checkParsedBody(body: unknown): Promise<CheckedParsedBody> {
    return checkParsedBody(this.#context, body);
  }

  /** Whether `openReply` must wait for the first chunk of a reply that has these headers. */
  needsFirstChunk(headers: HeaderSource): boolean {
    return needsFirstChunk(this.#context, headers);
  }

  /** Starts to guard the reply. Gives nothing if it is to be sent as it is. */
  openReply(start: ReplyStart): ReplyGuard | undefined {
    return openReply(this.#context, start);
  }

  /** Turns what a check threw into an answer, and notes it in the report. Other errors are rethrown. */
  refusalFor(error: unknown, side: 'input' | 'output'): HttpRefusal {
    const problem = problemOf(error, side);
    if (!problem) throw error;
    this.#context.report.blocked = problem;
    const policy = policyOf(error);
    if (policy === 'refrain') return { problem, isThrown: false, status: 204, body: undefined };
    const body = JSON.stringify(errorBodyFor(this.#context.headers, problem));
    return { problem, isThrown: policy === 'exception', status: problem.status, body };
  }

  /** Call it once the reply has been sent, so that `report` no longer keeps the request in memory. */
  close(): void {
    this.#context.report.detach();
  }

  /** Call it when the client leaves or the reply is refused. It aborts `report.signal`. */
  abort(reason?: unknown): void {
    this.#context.abort(reason);
  }
}

export interface HttpGuard<Req> {
  /** Starts one exchange. `request` is only handed to the callbacks in the options. */
  open(request: Req, info: RequestInfo): Promise<HttpExchange>;
}

/**
 * Checks the options of an HTTP adapter, and gives what it needs to guard each request. `owner` is
 * the adapter's name in error messages.
 *
 * @example
 * const guard = createHttpGuard<FastifyRequest>({ pipeline }, 'guardPlugin');
 * app.addHook('preHandler', async (request) => {
 *   const exchange = await guard.open(request, { headers: request.headers });
 *   if (request.body) request.body = (await exchange.checkParsedBody(request.body)).value;
 * });
 */
export function createHttpGuard<Req>(
  options?: HttpGuardOptions<Req>,
  owner = 'createHttpGuard',
): HttpGuard<Req> {
  const settings = parseOptions(owner, optionsObject(httpShape<Req>()), options);
  return {
    open: async (request, info) => new HttpExchange(await openContext(settings, request, info)),
  };
}
