// Small ways to make and read the body of a reply.
import type { Chunk } from '../body/bytes.js';
import { BYTE_HEADERS } from '../body/media-type.js';
import type { ObservedReply } from '../reply/observer.js';
import type { CallBody, CallReply } from './call.js';

/** The body with a read that was already made put back in front. */
export function startingWith(first: Chunk | undefined, body: CallBody): CallBody {
  let isTaken = false;
  return {
    async read() {
      if (isTaken) return first === undefined ? undefined : body.read();
      isTaken = true;
      return first;
    },
    cancel: () => body.cancel(),
  };
}

/** The same bytes, each shown to the observing guards on its way. */
export const observedBody = (body: CallBody, observed: ObservedReply): CallBody => ({
  async read() {
    const chunk = await body.read();
    const shown = observed.show(chunk ?? '', chunk === undefined);
    // Some runtimes stop all work when the reply ends, and the findings would be lost.
    if (chunk === undefined) await shown;
    return chunk;
  },
  cancel: () => body.cancel(),
});

/** A reply's headers, for a body whose bytes are no longer the provider's. */
export function headersForNewBody(headers: CallReply['headers'], contentType?: string) {
  const kept: Record<string, string | string[] | undefined> = {};
  for (const name in headers) if (!BYTE_HEADERS.includes(name)) kept[name] = headers[name];
  if (contentType) kept['content-type'] = contentType;
  return kept;
}
