import type { GuardedCall } from '../guarded-call.js';
import type { ReplyPart, StreamResult } from '../host.js';
import { refusalParts } from './endings.js';
import { GuardedSource } from './guarded-source.js';

function streamOf(parts: readonly ReplyPart[]): ReadableStream<ReplyPart> {
  return new ReadableStream({
    start(controller) {
      for (const part of parts) controller.enqueue(part);
      controller.close();
    },
  });
}

/** Guards a streamed call. A failure to reach the model rejects, so that the SDK can retry. */
export async function stream(call: GuardedCall): Promise<StreamResult> {
  const refusal = await call.checkPrompt();
  if (refusal) {
    return {
      stream: streamOf([{ type: 'stream-start', warnings: [] }, ...refusalParts(call, refusal)]),
    };
  }
  const result = await call.model.doStream(call.paramsWith([]));
  // With no queue of our own, the model is read only as fast as the caller reads.
  const guarded = new ReadableStream(new GuardedSource(call, result.stream), { highWaterMark: 0 });
  return { ...result, stream: guarded };
}
