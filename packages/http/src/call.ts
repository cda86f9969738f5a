import type { GuardEvent, Vault } from '@banister/core';
import {
  Exchange,
  exchangeShape,
  LimitExceeded,
  optionsObject,
  parseOptions,
} from '@banister/core/internal';
import type { Settings } from './options.js';
import { BodyError, type Problem } from './problem.js';

/** What the guards made of one request and its reply. */
export interface Guardrails {
  /** The decisions so far that were not a pass. They hold none of the text. */
  readonly findings: readonly GuardEvent[];
  /** The bodies that went by unread. */
  readonly skipped: readonly { body: 'request' | 'reply'; contentType: string | undefined }[];
  /** Why the request or its reply was refused, once it has been. */
  readonly blocked: Problem | undefined;
  /** The map behind reversible placeholders, if the pipeline uses one. */
  readonly vault: Vault | undefined;
  /** Aborts when the client leaves or the reply is blocked. Hand it to the model call. */
  readonly signal: AbortSignal;
}

class Report implements Guardrails {
  readonly findings: readonly GuardEvent[];
  readonly skipped: Guardrails['skipped'][number][] = [];
  blocked: Problem | undefined;
  readonly #exchange: Exchange;
  readonly #signal: AbortSignal;

  constructor(exchange: Exchange, signal: AbortSignal) {
    this.findings = exchange.findings;
    this.#exchange = exchange;
    this.#signal = signal;
  }

  // A getter, so that logging the report does not log the real values.
  get vault(): Vault | undefined {
    return this.#exchange.vault;
  }

  get signal(): AbortSignal {
    return this.#signal;
  }
}

/** A history holds past tool calls and their results too. */
const REQUEST_STAGES = ['input', 'tool', 'toolResult'] as const;

/** One request and its reply, whichever host carries them. */
export class Call {
  readonly exchange: Exchange;
  readonly settings: Settings;
  readonly report: Report;
  /** The request asked the model for structured output. */
  wantsJson = false;
  readonly #controller: AbortController;

  constructor(exchange: Exchange, settings: Settings, controller: AbortController) {
    this.exchange = exchange;
    this.settings = settings;
    this.report = new Report(exchange, controller.signal);
    this.#controller = controller;
  }

  get enforcesRequest(): boolean {
    return REQUEST_STAGES.some((stage) => this.exchange.enforces(stage));
  }

  get enforcesReply(): boolean {
    return this.exchange.enforces('output') || this.exchange.enforces('tool');
  }

  /** Whether a text of the reply that starts like this is to be guarded as serialised JSON. */
  startsJson(text: string): boolean {
    // Unasked, a bracket more likely opens a placeholder or a link than an array.
    return (this.wantsJson ? /^\s*["[{]/ : /^\s*\{/).test(text);
  }

  /** Refuses a request that cannot be read, unless the guards only observe. */
  refuseUnlessObserving(error: unknown, contentType: string | undefined): void {
    const isUnreadable = error instanceof BodyError || error instanceof LimitExceeded;
    if (!isUnreadable || !this.exchange.observes) throw error;
    this.report.skipped.push({ body: 'request', contentType });
  }

  /** Stops the checks under way, and tells the handler to stop too. */
  abort(): void {
    this.#controller.abort();
  }
}

const { vault, scope, metadata } = exchangeShape;
const contextSchema = optionsObject({ vault, scope, metadata });

async function contextOf<Req>(settings: Settings<Req>, request: Req) {
  return parseOptions('What an option gave for the request', contextSchema, {
    vault: await settings.vault?.(request),
    scope: await settings.scope?.(request),
    metadata: await settings.metadata?.(request),
  });
}

export async function openCall<Req>(
  settings: Settings<Req>,
  request: Req,
  controller: AbortController,
): Promise<Call> {
  const { pipeline, refusal, onEvent } = settings;
  const hasContext = settings.vault ?? settings.scope ?? settings.metadata;
  const exchange = new Exchange({
    pipeline,
    refusal,
    signal: controller.signal,
    onEvent: onEvent && ((event) => onEvent(event, request)),
    ...(hasContext && (await contextOf(settings, request))),
  });
  return new Call(exchange, settings, controller);
}
