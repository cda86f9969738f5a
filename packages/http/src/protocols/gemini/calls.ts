import { type Json, objectsIn } from '../../body/json.js';
import type { ProtocolCalls, RefusalWords, StreamJoiner } from '../calls.js';
import { refusalId } from '../shared/call-builders.js';
import { isFinished, refusedCandidate } from './reply.js';

/** Chunks have no opening and no numbering, so those of a later attempt simply follow. */
class GeminiJoiner implements StreamJoiner {
  readonly #finished = new Set<unknown>();

  note({ candidates }: Json): void {
    for (const { index } of objectsIn(candidates).filter(isFinished))
      this.#finished.add(index ?? 0);
  }

  nextAttempt() {
    return [];
  }

  /** A candidate that the client has seen end does not start again. */
  fit(chunk: Json): boolean {
    const all = objectsIn(chunk.candidates);
    const open = all.filter(({ index }) => !this.#finished.has(index ?? 0));
    if (open.length === all.length) return true;
    chunk.candidates = open;
    return open.length > 0;
  }
}

const refusal = (_: Json, { text, wantsJson }: RefusalWords): Json => ({
  candidates: [refusedCandidate(0, wantsJson ? '' : text)],
  usageMetadata: { promptTokenCount: 0, candidatesTokenCount: 0, totalTokenCount: 0 },
  responseId: refusalId(''),
});

export const geminiCalls: ProtocolCalls = {
  withNotes(request, notes) {
    if (typeof request.contents !== 'object' || request.contents === null) return undefined;
    const contents = [request.contents as Json].flat();
    const added = notes.map((text) => ({ role: 'user', parts: [{ text }] }));
    // A last message of the model's is the start of its answer, and has to stay last.
    const end = contents.at(-1)?.role === 'model' ? contents.length - 1 : contents.length;
    return { ...request, contents: contents.toSpliced(end, 0, ...added) };
  },
  refusal,
  refusalEvents: (request, words) => [{ data: refusal(request, words) }],
  joinStreams: () => new GeminiJoiner(),
};
