// The responses that stand in for a request or a reply that was refused.
import { GuardrailBlockedError } from '@banister/core';
import { stringifyJson } from '@banister/core/adapter';
import type { Json } from '../body/json.js';
import type { RequestContext } from '../context.js';
import { errorBody, type Problem } from '../problem.js';
import type { ProtocolCalls, RefusalWords } from '../protocols/calls.js';
import { headersForNewBody } from './bodies.js';
import type { CallReply } from './call.js';
import { writeEvents } from './client-stream.js';

const headersFor = (problem: Problem, contentType: string, provided: CallReply['headers']) => ({
  ...headersForNewBody(provided, contentType),
  // OpenAI's and Anthropic's clients would otherwise try a 5xx status again, and pay for it again.
  'x-should-retry': 'false',
  'x-banister-refusal': problem.code,
});

/** An error that both OpenAI's and Anthropic's clients can read. `provided` are the provider's headers. */
export function errorReply(problem: Problem, provided: CallReply['headers']): CallReply {
  const { status } = problem;
  const type = status < 500 ? 'invalid_request_error' : 'api_error';
  const body = JSON.stringify({ type: 'error', error: { type, ...errorBody(problem).error } });
  return { status, headers: headersFor(problem, 'application/json', provided), body };
}

/** What the user is told about an error. It gives nothing if the error must stay an error. */
export function wordsFor(context: RequestContext, error: unknown): RefusalWords | undefined {
  const refusal = GuardrailBlockedError.find(error);
  if (!refusal) return undefined;
  try {
    return { text: context.exchange.refusalText(refusal), wantsJson: context.wantsJson };
  } catch {
    // The guard's policy is `exception`, or the `refusal` option threw.
    return undefined;
  }
}

/** A reply in which the model seems to refuse, if the protocol can write one. */
export function refusalReply(
  calls: ProtocolCalls,
  request: Json,
  refused: { problem: Problem; words: RefusalWords; isStreamed: boolean },
  provided: CallReply['headers'],
): CallReply | undefined {
  const { problem, words, isStreamed } = refused;
  const events = isStreamed ? calls.refusalEvents?.(request, words) : undefined;
  const whole = isStreamed ? undefined : calls.refusal?.(request, words);
  const body = events ? writeEvents(events) : whole && stringifyJson(whole);
  if (body === undefined) return undefined;
  const contentType = isStreamed ? 'text/event-stream' : 'application/json';
  return { status: 200, headers: headersFor(problem, contentType, provided), body };
}
