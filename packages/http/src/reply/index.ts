import { asUtf8 } from '../body/media-type.js';
import type { RequestContext } from '../context.js';
import { BodyError } from '../problem.js';
import { type ReplyHead, type ReplyStart, readHead } from './head.js';
import { ObservedReply } from './observer.js';
import { StreamedReply } from './stream.js';
import { WholeReply } from './whole.js';

/** How one reply is guarded. `mode` tells the three ways apart. */
export type ReplyGuard = (WholeReply | StreamedReply | ObservedReply) & {
  /** The Content-Type that a rewritten body needs, if it is not the one that the handler set. */
  readonly rewrittenContentType?: string | undefined;
};

function openChecked(context: RequestContext, head: ReplyHead, isWhole: boolean | undefined) {
  const { format, encoding } = head;
  const isEvents = format === 'sse' || format === 'ndjson' || format === 'array';
  // Compressed text cannot be checked as it flows, so it is collected.
  const isCollected = format === 'text' ? isWhole || encoding : !isEvents;
  if (isCollected) return new WholeReply(context, head);
  if (!encoding) return new StreamedReply(context, head);
  if (format === 'ndjson' || isWhole) return new WholeReply(context, head);
  throw new BodyError(
    'guardrail_unreadable',
    'The stream was compressed before it could be checked. Compress it outside the guard',
  );
}

/** Gives nothing if the reply goes by as it is. It throws for a reply that cannot be read. */
export function openReply(context: RequestContext, start: ReplyStart): ReplyGuard | undefined {
  const head = readHead(context, start);
  if (!head) return undefined;
  const open = () => openChecked(context, head, start.isWhole);
  if (!context.enforcesReply) return new ObservedReply(context, head, open);
  return head.charset === 'utf-8'
    ? open()
    : Object.assign(open(), { rewrittenContentType: asUtf8(head) });
}
