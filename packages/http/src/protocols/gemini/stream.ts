import { isListOfObjects, type Json } from '../../body/json.js';
import type { Problem } from '../../problem.js';
import type { EventGuard } from '../protocol.js';
import { ignored } from '../shared/shape.js';
import type { StreamSession } from '../shared/stream-session.js';
import { CandidateStream } from './candidate-stream.js';
import { googleError } from './errors.js';
import { fieldOf } from './fields.js';
import { envelopeOf, isFinished, REPLY, refusedCandidate } from './reply.js';

const WITHOUT_CANDIDATES = { ...REPLY, candidates: ignored };

export class GeminiEventGuard implements EventGuard {
  readonly takesBareJson = true;
  readonly #session: StreamSession;
  /** The candidates that have not finished, by index. */
  readonly #open = new Map<unknown, CandidateStream>();
  #envelope: Json = {};
  #isAfterFinish = false;

  constructor(session: StreamSession) {
    this.#session = session;
  }

  async take(chunk: Json): Promise<void> {
    const { candidates } = chunk;
    if (!isListOfObjects(candidates) || candidates.length === 0) {
      // Clients stop reading at an error, so what is held has to go first.
      if (chunk.error) await this.finish();
      await this.#session.check(chunk, REPLY);
      return this.#session.send(chunk);
    }
    await this.#session.check(chunk, WITHOUT_CANDIDATES);
    this.#envelope = envelopeOf(chunk);
    const worthSending: Json[] = [];
    for (const candidate of candidates) {
      const stream = this.#streamOf(candidate.index ?? 0);
      if (await stream.take(candidate, isFinished(candidate))) worthSending.push(candidate);
    }
    // A chunk without text may be the only one with the prompt's ratings or the final counts.
    const hasOwnNews = this.#isAfterFinish || fieldOf(chunk, 'promptFeedback') !== undefined;
    if (worthSending.length > 0) chunk.candidates = worthSending;
    if (worthSending.length > 0 || hasOwnNews) this.#session.send(chunk);
    for (const { index } of candidates.filter(isFinished)) {
      this.#open.delete(index ?? 0);
      this.#isAfterFinish = this.#open.size === 0;
    }
  }

  async finish(): Promise<void> {
    for (const [index, stream] of this.#open) {
      const candidate = { index };
      if (await stream.take(candidate, true)) this.#send([candidate]);
      this.#open.delete(index);
    }
  }

  refuse(words: string): void {
    const indexes = this.#open.size > 0 ? [...this.#open.keys()] : [0];
    this.#send(indexes.map((index) => refusedCandidate(index, words)));
  }

  fail(problem: Problem): void {
    this.#session.send(googleError(problem));
  }

  #streamOf(index: unknown): CandidateStream {
    const sendParts = (parts: Json[]) => this.#send([{ content: { role: 'model', parts }, index }]);
    const stream = this.#open.get(index) ?? new CandidateStream(this.#session, index, sendParts);
    this.#open.set(index, stream);
    return stream;
  }

  #send(candidates: Json[]): void {
    this.#session.send({ candidates, ...this.#envelope });
  }
}
