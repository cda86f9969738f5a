// One call to the model, opened for its checks.

import { type Chunk, sniff } from '../body/bytes.js';
import { mayBeJsonString } from '../body/json-source.js';
import { encodingOf, headerOf, parseMediaType } from '../body/media-type.js';
import type { RequestContext } from '../context.js';
import { BodyError } from '../problem.js';
import { PROTOCOLS } from '../protocols/index.js';
import { needsFirstChunk } from '../reply/head.js';
import { openReply, type ReplyGuard } from '../reply/index.js';
import { startingWith } from './bodies.js';
import type { CallBody, CallReply, ProviderReply } from './call.js';

export interface Attempt<Guard = ReplyGuard | undefined> {
  readonly reply: ProviderReply;
  readonly body: CallBody;
  /** It is absent if the reply cannot be guarded. */
  readonly guard: Guard;
  readonly isEventStream: boolean;
}

/** The provider answered a later attempt with an error. It goes to the client if it still can. */
export class ProviderError extends Error {
  readonly reply: CallReply;

  constructor(reply: CallReply) {
    super(`The provider answered with the status ${reply.status}`);
    this.reply = reply;
  }
}

export const isSuccess = ({ status }: CallReply) => status >= 200 && status < 300;

/** Clients parse a model's reply whatever its label says, so the first bytes decide what it is. */
function contentTypeOf(opening: string | undefined, declared: string | undefined) {
  if (opening === undefined) return declared;
  const mayBeJson = /^\s*(?:[[{]|$)/.test(opening) || mayBeJsonString(opening);
  return mayBeJson ? 'application/json' : 'text/plain';
}

/** Starts to guard a successful reply. It throws for one that cannot be read and may not go by. */
export async function openAttempt(
  context: RequestContext,
  reply: ProviderReply,
  sentBody: CallBody,
): Promise<Attempt> {
  let body = sentBody;
  let contentType = headerOf(reply.headers, 'content-type');
  const { kind } = parseMediaType(contentType);
  const encoding = encodingOf(reply.headers);
  const isMislabelled = kind !== 'json' && kind !== 'sse' && kind !== 'ndjson' && !encoding;
  let first: Chunk | undefined;
  if (isMislabelled || needsFirstChunk(context, reply.headers)) {
    first = await body.read();
    body = startingWith(first, body);
  }
  if (isMislabelled) contentType = contentTypeOf(sniff(first ?? ''), contentType);
  // Headers that mark a file are left out: nothing that a model wrote is exempt.
  const headers: Record<string, string | undefined> = {
    'content-type': contentType,
    'content-encoding': encoding,
  };
  for (const { stream } of PROTOCOLS) {
    if (stream.header) headers[stream.header] = headerOf(reply.headers, stream.header);
  }
  const guard = openReply(context, { status: 200, headers, firstChunk: first ?? '' });
  if (!guard && context.settings.unreadable === 'refuse' && !context.exchange.observes) {
    throw new BodyError('guardrail_unreadable', 'A reply of this content type cannot be checked');
  }
  return { reply, body, guard, isEventStream: kind === 'sse' };
}
