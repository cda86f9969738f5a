import type { Json } from '../../body/json.js';
import type { ProtocolCalls, StreamEvent, StreamJoiner } from '../calls.js';
import { namedByType, refusalId, userMessages } from '../shared/call-builders.js';
import { REFUSED, refusalEnding } from './refusal.js';

const emptyMessage = ({ model }: Json) => ({
  id: refusalId('msg_'),
  type: 'message',
  role: 'assistant',
  model,
  content: [],
  stop_reason: null,
  stop_sequence: null,
  usage: { input_tokens: 0, output_tokens: 0 },
});

/** The blocks of a later attempt follow those that the client has, in the same message. */
class AnthropicJoiner implements StreamJoiner {
  readonly #openBlocks = new Set<unknown>();
  #hasStarted = false;
  #blockCount = 0;
  #earlierBlockCount = 0;

  note({ type, index }: Json): void {
    if (type === 'message_start') this.#hasStarted = true;
    if (type === 'content_block_stop') this.#openBlocks.delete(index);
    if (type !== 'content_block_start') return;
    this.#openBlocks.add(index);
    this.#blockCount++;
  }

  nextAttempt(): StreamEvent[] {
    this.#earlierBlockCount = this.#blockCount;
    return [...this.#openBlocks].map((index) => namedByType({ type: 'content_block_stop', index }));
  }

  fit(event: Json): boolean {
    if (typeof event.index === 'number') event.index += this.#earlierBlockCount;
    return event.type !== 'message_start' || !this.#hasStarted;
  }
}

export const anthropicCalls: ProtocolCalls = {
  withNotes(request, notes) {
    const { messages } = request;
    if (!Array.isArray(messages)) return undefined;
    // A last message of the assistant's is the start of its answer, and has to stay last.
    const end = messages.at(-1)?.role === 'assistant' ? messages.length - 1 : messages.length;
    return { ...request, messages: messages.toSpliced(end, 0, ...userMessages(notes)) };
  },
  refusal: (request, { text, wantsJson }) => ({
    ...emptyMessage(request),
    ...REFUSED,
    content: text === '' || wantsJson ? [] : [{ type: 'text', text }],
  }),
  refusalEvents: (request, { text, wantsJson }) =>
    [
      { type: 'message_start', message: emptyMessage(request) },
      ...refusalEnding(wantsJson ? '' : text, 0, 0),
    ].map(namedByType),
  joinStreams: () => new AnthropicJoiner(),
};
