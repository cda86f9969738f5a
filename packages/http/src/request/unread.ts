// What follows when the body of a request cannot be read.
import { LimitExceeded } from '@banister/core/adapter';
import { headerOf } from '../body/media-type.js';
import type { RequestContext } from '../context.js';
import { BodyError } from '../problem.js';

function noteUnread(context: RequestContext): void {
  context.noteSkipped({ body: 'request', contentType: headerOf(context.headers, 'content-type') });
}

/** Lets a body by unread if the options allow it, and otherwise refuses it with `message`. */
export function skipBody(
  context: RequestContext,
  message = 'A body of this content type cannot be checked',
): undefined {
  if (context.settings.unreadable === 'refuse')
    throw new BodyError('guardrail_unreadable', message);
  noteUnread(context);
}

/** Refuses a request that cannot be read, unless the guards only observe. */
export function throwUnlessObserving(context: RequestContext, error: unknown): undefined {
  const isUnreadable = error instanceof BodyError || error instanceof LimitExceeded;
  if (!isUnreadable || !context.exchange.observes) throw error;
  noteUnread(context);
}
