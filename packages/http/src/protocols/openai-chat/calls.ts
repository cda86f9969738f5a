import { type Json, objectOr, objectsIn } from '../../body/json.js';
import type { ProtocolCalls, RefusalWords, StreamEvent, StreamJoiner } from '../calls.js';
import { nowInSeconds, refusalId, userMessages } from '../shared/call-builders.js';

const NO_USAGE = { prompt_tokens: 0, completion_tokens: 0, total_tokens: 0 };
const FILTERED = { index: 0, finish_reason: 'content_filter', logprobs: null };

const envelope = ({ model }: Json, object: string) => ({
  id: refusalId('chatcmpl-'),
  object,
  created: nowInSeconds(),
  model,
});

function refusalMessage({ text, wantsJson }: RefusalWords): Json {
  const isApart = wantsJson && text !== '';
  return { role: 'assistant', content: isApart ? null : text, refusal: isApart ? text : null };
}

const deltasOf = ({ choices }: Json) => objectsIn(choices).map(({ delta }) => objectOr(delta));

/** The text of a later attempt continues the same message, as a new paragraph. */
class ChatJoiner implements StreamJoiner {
  #id: unknown;
  #hasText = false;
  #needsBreak = false;

  note(event: Json): void {
    this.#id ||= event.id;
    this.#hasText ||= deltasOf(event).some(({ content }) => content);
  }

  nextAttempt(): StreamEvent[] {
    this.#needsBreak = this.#hasText;
    return [];
  }

  fit(event: Json): boolean {
    if (event.id) event.id = this.#id ?? event.id;
    for (const delta of deltasOf(event)) {
      if (!this.#needsBreak || typeof delta.content !== 'string' || delta.content === '') continue;
      delta.content = `\n\n${delta.content}`;
      this.#needsBreak = false;
    }
    return true;
  }
}

export const chatCalls: ProtocolCalls = {
  withNotes(request, notes) {
    const { messages, n } = request;
    // One note cannot speak of several different answers.
    if (!Array.isArray(messages) || Number(n ?? 1) > 1) return undefined;
    return { ...request, messages: [...messages, ...userMessages(notes)] };
  },
  refusal: (request, words) => ({
    ...envelope(request, 'chat.completion'),
    choices: [{ ...FILTERED, message: refusalMessage(words) }],
    usage: NO_USAGE,
  }),
  refusalEvents(request, words) {
    const chunk = envelope(request, 'chat.completion.chunk');
    const said = { index: 0, delta: refusalMessage(words), finish_reason: null };
    return [
      { data: { ...chunk, choices: [said] } },
      { data: { ...chunk, choices: [{ ...FILTERED, delta: {} }] } },
      { data: '[DONE]' },
    ];
  },
  joinStreams: () => new ChatJoiner(),
};
