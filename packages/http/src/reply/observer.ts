import type { Call } from '../call.js';
import type { Chunk } from '../http/bytes.js';
import { Collector } from './collector.js';
import { compressedReply, type ReplyHead } from './head.js';
import { GuardedStream } from './stream.js';
import { guardWhole } from './whole.js';

/** Takes each chunk of a reply, and settles once the guards have seen it. It never fails. */
export type Observer = (chunk: Chunk, last: boolean) => Promise<void>;

/** Shows a reply to guards that only observe. The host sends the original bytes meanwhile. */
export function observe(call: Call, head: ReplyHead): Observer {
  const collector = new Collector();
  let stream: GuardedStream | undefined;
  let work: Promise<unknown> = Promise.resolve();
  let gaveUp = false;

  function feed(chunk: Chunk, last: boolean): void {
    if (head.isCompressed) throw compressedReply();
    if (head.kind === 'json') {
      collector.add(chunk);
      if (last) work = guardWhole(call, head, collector.bytes);
      return;
    }
    if (!stream) {
      stream = new GuardedStream(call, head);
      // Cancelling reports what was found before the client left.
      call.report.signal.addEventListener('abort', () => stream?.cancel(), { once: true });
    }
    const text = stream.decode(chunk);
    work = work.then(() => stream?.push(text, last));
  }

  return async (chunk, last) => {
    if (gaveUp) return;
    try {
      feed(chunk, last);
      await work;
    } catch {
      if (!gaveUp) call.report.skipped.push({ body: 'reply', contentType: head.type });
      gaveUp = true;
      stream?.cancel();
    }
  };
}
