// The responses that stand in for a request or a reply that was refused.
import { GuardrailBlockedError } from '@banister/core';
import { stringifyJson } from '@banister/core/adapter';
import { type Json, objectOr } from '../body/json.js';
import type { RequestContext } from '../context.js';
import type { Problem } from '../problem.js';
import type { ProtocolCalls, RefusalWords } from '../protocols/calls.js';
import { errorBodyFor } from '../protocols/error-body.js';
import { headersForNewBody } from './bodies.js';
import type { CallReply, ModelCall } from './call.js';
import { writeEvents } from './client-stream.js';

interface RefusalBody {
  readonly status: number;
  readonly contentType: string;
  readonly text: string;
}

const jsonBody = (status: number, value: unknown): RefusalBody => ({
  status,
  contentType: 'application/json',
  text: stringifyJson(value),
});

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

/** An error that the client can read. OpenAI's and Anthropic's share one form, which has `type`. */
export function errorBodyOf(problem: Problem, { headers }: ModelCall): RefusalBody {
  const { status, code } = problem;
  const body = errorBodyFor(headers, problem);
  const error = objectOr(body.error);
  if (error.code !== code) return jsonBody(status, body);
  const type = status < 500 ? 'invalid_request_error' : 'api_error';
  return jsonBody(status, { type: 'error', error: { type, ...error } });
}

/** A reply in which the model seems to refuse, if the protocol can write one. */
export function refusalBody(
  calls: ProtocolCalls,
  { path, query }: ModelCall,
  request: Json,
  words: RefusalWords,
): RefusalBody | undefined {
  // Gemini asks for a stream in the path, and gets a JSON array unless the query asks for events.
  const isStreamPath = /(?::|%3a)stream/i.test(path);
  if (request.stream !== true && !isStreamPath) {
    const whole = calls.refusal?.(request, words);
    return whole && jsonBody(200, whole);
  }
  const events = calls.refusalEvents?.(request, words);
  if (!events) return undefined;
  return isStreamPath && !/alt=sse\b/.test(query)
    ? jsonBody(
        200,
        events.map(({ data }) => data),
      )
    : { status: 200, contentType: 'text/event-stream', text: writeEvents(events) };
}

/** `provided` are the provider's headers, if it has answered. Its rate limits still count. */
export function refusalReply(
  problem: Problem,
  { status, contentType, text }: RefusalBody,
  provided: CallReply['headers'],
): CallReply {
  const headers = {
    ...headersForNewBody(provided, contentType),
    // OpenAI's and Anthropic's clients would otherwise try a 5xx status again, and pay for it again.
    'x-should-retry': 'false',
    'x-banister-refusal': problem.code,
  };
  return { status, headers, body: text };
}
