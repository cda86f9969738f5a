import {
  Exchange,
  type ExchangeOptions,
  exchangeShape,
  optionsObject,
  parseOptions,
} from '@banister/core/adapter';
import { hasQuestionInQuery } from './app-data/questions.js';
import { type BrotliDecoder, decompress } from './body/bytes.js';
import type { HeaderSource } from './body/media-type.js';
import type { Settings } from './options.js';
import { Report, type SkippedBody } from './report.js';

/** What a host says about one request. */
export interface RequestInfo {
  readonly headers: HeaderSource;
  /** The request's URL or path. Its query is not guarded, but it can show that a question was asked. */
  readonly url?: string | undefined;
  /** The guard is mounted on the whole app, so it also sees logins, profiles and webhooks. */
  readonly isAppWide?: boolean;
  /** Undoes Brotli, for a platform whose `DecompressionStream` cannot. */
  readonly decompressBrotli?: BrotliDecoder;
}

/** A history holds past tool calls and their results too. */
const REQUEST_STAGES = ['input', 'tool', 'toolResult'] as const;

/** The state that the checks of one request and of its reply share. */
export class RequestContext {
  readonly exchange: Exchange;
  readonly settings: Settings;
  readonly headers: HeaderSource;
  readonly report: Report;
  /** The request was a conversation or a prompt, or the reply has turned out to be a model's. */
  isModelTraffic = false;
  /** The request's body has a field such as `message`, as in a chat route of the app's own design. */
  hasQuestionInBody = false;
  /** The request asked the model for structured output. */
  wantsJson = false;
  /** The request is in a protocol whose stream may be one JSON array. */
  mayStreamAsArray = false;
  /** The request had a body. */
  hasBody = false;
  /** Hears of each body that was not fully checked. */
  onSkip: ((skipped: SkippedBody) => void) | undefined;
  readonly #checksEverything: boolean;
  readonly #url: string;
  readonly #brotli: BrotliDecoder | undefined;
  readonly #controller: AbortController;

  constructor(
    exchange: Exchange,
    settings: Settings,
    info: RequestInfo,
    controller: AbortController,
  ) {
    this.exchange = exchange;
    this.settings = settings;
    this.headers = info.headers;
    this.report = new Report(exchange, controller.signal);
    this.#url = info.url ?? '';
    this.#brotli = info.decompressBrotli;
    this.#checksEverything = settings.checkEverything ?? !info.isAppWide;
    this.#controller = controller;
  }

  /** The bodies are the app's own data, so only the prose in them is guarded. */
  get isAppData(): boolean {
    return !this.#checksEverything && !this.isModelTraffic;
  }

  /** The reply may hold a model's answer, although the request is in no protocol. */
  get isQuestion(): boolean {
    return this.hasQuestionInBody || hasQuestionInQuery(this.#url);
  }

  get enforcesRequest(): boolean {
    return REQUEST_STAGES.some((stage) => this.exchange.enforces(stage));
  }

  get enforcesReply(): boolean {
    return this.exchange.enforces('output') || this.exchange.enforces('tool');
  }

  decompress(bytes: Uint8Array, encoding: string, limit: number): Promise<Uint8Array> {
    return decompress(bytes, encoding, limit, this.#brotli);
  }

  /** Reports a body that was not fully checked, once. */
  noteSkipped(entry: SkippedBody): void {
    const { skipped } = this.report;
    const isKnown = skipped.some(
      ({ body, reason }) => body === entry.body && reason === entry.reason,
    );
    if (isKnown) return;
    skipped.push(entry);
    this.onSkip?.(entry);
  }

  /** Stops the checks that are under way, and tells the handler to stop too. */
  abort(reason?: unknown): void {
    this.#controller.abort(reason);
  }
}

const { vault, scope, metadata } = exchangeShape;
const perRequestOptions = optionsObject({ vault, scope, metadata });

async function optionsFor<Req>(settings: Settings<Req>, request: Req) {
  return parseOptions('What an option gave for the request', perRequestOptions, {
    vault: await settings.vault?.(request),
    scope: await settings.scope?.(request),
    metadata: await settings.metadata?.(request),
  });
}

export async function openContext<Req>(
  settings: Settings<Req> & Pick<ExchangeOptions, 'maxReasks' | 'maxDenials'>,
  request: Req,
  info: RequestInfo,
): Promise<RequestContext> {
  const { pipeline, refusal, onEvent, maxReasks, maxDenials } = settings;
  const controller = new AbortController();
  const hasPerRequestOptions = settings.vault ?? settings.scope ?? settings.metadata;
  const given = hasPerRequestOptions && (await optionsFor(settings, request));
  const exchange = new Exchange({
    pipeline,
    refusal,
    maxReasks,
    maxDenials,
    signal: controller.signal,
    onEvent: onEvent && ((event) => onEvent(event, request)),
    vault: given?.vault,
    scope: given?.scope,
    metadata: given?.metadata,
  });
  return new RequestContext(exchange, settings, info, controller);
}
