// Guards a call that the adapter makes itself. `guardFetch` and the gateway are both written on it.
import { GuardrailBlockedError } from '@banister/core';
import { optionsObject, parseOptions, stringifyJson } from '@banister/core/adapter';
import { concat, toBytes } from '../body/bytes.js';
import { headerOf } from '../body/media-type.js';
import { openContext, type RequestContext } from '../context.js';
import { BodyError, type Problem, policyOf, problemOf } from '../problem.js';
import type { ProtocolCalls, RefusalWords } from '../protocols/calls.js';
import type { ReplyGuard } from '../reply/index.js';
import type { StreamedReply } from '../reply/stream.js';
import type { WholeReply } from '../reply/whole.js';
import type { Guardrails } from '../report.js';
import { type Attempt, isSuccess, openAttempt, ProviderError } from './attempt.js';
import { headersForNewBody, observedBody, startingWith } from './bodies.js';
import type { CallBody, CallReply, ModelCall, ProviderReply } from './call.js';
import { type CallGuardOptions, type CallSettings, callShape } from './options.js';
import { errorBodyOf, refusalBody, refusalReply, wordsFor } from './refusal.js';
import { CallRequest } from './request.js';
import { protocolCallsOf, type Route, routeOf } from './routes.js';
import { StreamedAttempts } from './streamed-reply.js';

/** Clients limit the size of headers, so a longer list of withheld items is cut short. */
const MOST_WITHHELD_LISTED = 1000;
const LARGEST_ERROR = 1024 * 1024;

async function readError(body: CallBody | undefined): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for (let size = 0; body && size < LARGEST_ERROR; ) {
    const chunk = await body.read();
    if (chunk === undefined) break;
    chunks.push(toBytes(chunk));
    size += chunk.length;
  }
  body?.cancel();
  return concat(chunks);
}

/** One call and its reply, with any further attempts. */
export class CallExchange {
  readonly #context: RequestContext;
  readonly #blockAs: CallSettings['blockAs'];
  readonly #call: ModelCall;
  readonly #route: Route;
  readonly #calls: ProtocolCalls;
  readonly #request: CallRequest;
  /** The provider's latest reply. Its rate limits and request id go out with a refusal too. */
  #provided: ProviderReply | undefined;

  constructor(context: RequestContext, blockAs: CallSettings['blockAs'], call: ModelCall) {
    this.#context = context;
    this.#blockAs = blockAs;
    this.#call = call;
    this.#route = routeOf(call.path);
    this.#calls = protocolCallsOf(this.#route);
    this.#request = new CallRequest(context, this.#route);
  }

  /** What the guards have made of the call so far. */
  get report(): Guardrails {
    return this.#context.report;
  }

  /** What the path was taken for, such as `chat` or `embeddings`. It holds nothing of the path. */
  get routeName(): string {
    return this.#route.name;
  }

  /** Call it when the client leaves. It stops the checks and the call to the provider. */
  abort(reason?: unknown): void {
    this.#context.abort(reason);
  }

  /**
   * Guards the request, sends it, and gives the reply for the client. That is the provider's own
   * object if nothing had to be done to it. A block is a reply too: only what `send` throws is thrown.
   */
  async run(): Promise<CallReply> {
    let side: 'input' | 'output' = 'input';
    try {
      await this.#request.check(this.#call);
      side = 'output';
      return await this.#guardReply(await this.#send(this.#request.replacement));
    } catch (error) {
      this.#provided?.body?.cancel();
      if (error instanceof ProviderError) return error.reply;
      const problem = problemOf(error, side);
      if (!problem) throw error;
      this.#context.report.blocked = problem;
      const asRefusal = this.#blockAs === 'refusal' || policyOf(error) === 'refrain';
      return this.#refuse(problem, asRefusal ? wordsFor(this.#context, error) : undefined);
    }
  }

  async #send(json: string | undefined) {
    const { signal } = this.report;
    signal.throwIfAborted();
    this.#provided = await this.#call.send(json, signal);
    return this.#provided;
  }

  async #guardReply(reply: ProviderReply): Promise<CallReply> {
    if (!reply.body || !isSuccess(reply)) return reply;
    if (!this.#request.expectsModelReply) return this.#passReply(reply);
    const attempt = await openAttempt(this.#context, reply, reply.body);
    const { guard, body } = attempt;
    if (guard?.mode === 'whole') return this.#guardWhole({ ...attempt, guard });
    if (guard?.mode === 'streamed') return this.#guardStream({ ...attempt, guard });
    return { ...reply, body: guard ? observedBody(body, guard) : body };
  }

  #passReply(reply: CallReply): CallReply {
    const { kind } = this.#route;
    if (kind === 'unknown' || kind === 'unguarded' || !this.#context.hasBody) {
      const contentType = headerOf(reply.headers, 'content-type');
      this.#context.noteSkipped({ body: 'reply', contentType });
    }
    const withheld = this.#request.withheldItems.slice(0, MOST_WITHHELD_LISTED);
    if (withheld.length === 0) return reply;
    return { ...reply, headers: { ...reply.headers, 'x-banister-withheld': withheld.join(',') } };
  }

  get #canAskAgain(): boolean {
    return this.#calls.withNotes?.(this.#request.json, []) !== undefined;
  }

  async #askAgain<Guard extends ReplyGuard>(notes: readonly string[], mode: Guard['mode']) {
    const reply = await this.#send(
      stringifyJson(this.#calls.withNotes?.(this.#request.json, notes)),
    );
    if (!reply.body || !isSuccess(reply)) {
      const body = await readError(reply.body);
      throw new ProviderError({ ...reply, headers: headersForNewBody(reply.headers), body });
    }
    const attempt = await openAttempt(this.#context, reply, reply.body);
    if (attempt.guard?.mode === mode) return attempt as Attempt<Guard>;
    attempt.body.cancel();
    throw new BodyError('guardrail_unreadable', 'The second reply came in another form');
  }

  #guardWhole(first: Attempt<WholeReply>): Promise<CallReply> {
    if (!this.#canAskAgain) return this.#checkWhole(first);
    return this.#context.exchange.askModel(async (notes) =>
      this.#checkWhole(notes.length > 0 ? await this.#askAgain<WholeReply>(notes, 'whole') : first),
    );
  }

  async #checkWhole({ reply, body, guard }: Attempt<WholeReply>): Promise<CallReply> {
    for (let chunk = await body.read(); chunk !== undefined; chunk = await body.read()) {
      guard.add(chunk, true);
    }
    const checked = await guard.finish();
    // A guard that refrains has emptied the reply, in a form that not every client accepts.
    const { blocked } = this.report;
    if (blocked && this.#calls.refusal) {
      return this.#refuse(blocked, { text: '', wantsJson: this.#context.wantsJson });
    }
    const { rewrittenContentType } = guard as ReplyGuard;
    const headers = checked.isRewritten
      ? headersForNewBody(reply.headers, rewrittenContentType)
      : reply.headers;
    return { status: reply.status, headers, body: checked.body };
  }

  async #guardStream(first: Attempt<StreamedReply>): Promise<CallReply> {
    const askAgain = (notes: readonly string[]) => this.#askAgain<StreamedReply>(notes, 'streamed');
    const context = this.#context;
    const attempts = new StreamedAttempts(
      context,
      this.#calls,
      first,
      this.#canAskAgain ? askAgain : undefined,
    );
    let body: CallBody = attempts;
    try {
      // While the reply is held, the head waits too, so that it can be that of the last attempt.
      if (attempts.isHeld) body = startingWith(await attempts.next(), attempts);
    } catch (error) {
      // A stream that is blocked ends in its protocol, whether or not some of it went out.
      const problem = problemOf(error, 'output');
      if (GuardrailBlockedError.find(error)?.code !== 'guardrail_blocked' || !problem) throw error;
      context.report.blocked = problem;
      return this.#refuse(problem, wordsFor(context, error));
    }
    const { reply, guard } = attempts.attempt;
    const headers = headersForNewBody(reply.headers, (guard as ReplyGuard).rewrittenContentType);
    return { status: reply.status, headers, body };
  }

  /** Answers with a refusal in the protocol if there are words for one, and otherwise with an error. */
  #refuse(problem: Problem, words: RefusalWords | undefined): CallReply {
    const provided = this.#provided?.headers ?? {};
    const body = words && refusalBody(this.#calls, this.#call, this.#request.json, words);
    return refusalReply(problem, body ?? errorBodyOf(problem, this.#call), provided);
  }
}

export interface CallGuard<Req> {
  /** Starts one exchange. `request` is only handed to the callbacks in the options. */
  open(request: Req, call: ModelCall): Promise<CallExchange>;
}

/** Like `createCallGuard`, for options that have been parsed. */
export const callGuardOf = <Req>(settings: CallSettings<Req>): CallGuard<Req> => ({
  async open(request, call) {
    const context = await openContext(settings, request, { headers: call.headers });
    const { onSkip } = settings;
    if (onSkip) context.onSkip = (skipped) => onSkip(skipped, request);
    return new CallExchange(context, settings.blockAs, call);
  },
});

/**
 * What `guardFetch` does, for a host that has no `Request` and `Response`, such as a proxy on Node's
 * own streams. `owner` is the adapter's name in error messages.
 *
 * @example
 * const guard = createCallGuard({ pipeline }, 'myProxy');
 * const exchange = await guard.open(request, { path, query, headers, readBody, send });
 * const { status, headers, body } = await exchange.run();
 */
export function createCallGuard<Req>(
  options?: CallGuardOptions<Req>,
  owner = 'createCallGuard',
): CallGuard<Req> {
  return callGuardOf<Req>(parseOptions(owner, optionsObject(callShape<Req>()), options));
}
